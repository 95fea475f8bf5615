import type { Key, KeyName } from "@x/core-kernels";
import { checkIterable, checkKey, itself, selectRanks } from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { methods } from "./methods.js";
import { checkMethod, checkShares } from "./options.js";
import { ranksOf, resultOf } from "./places.js";
import type { Method, Numeric, QuantileOptions } from "./types.js";
import { valuesOf } from "./values.js";

/** `quantile` for a list of p: the results in the order asked, in O(n log m). */
export function quantile(
  items: Iterable<Numeric>,
  p: readonly number[],
  options?: QuantileOptions,
): (number | undefined)[];
/**
 * The p-quantile of the values that are not missing, for p from 0 to 1; `undefined` if there are none. Bigints are
 * converted. `items` is not changed. O(n) at worst.
 *
 * @throws `RangeError` for a p outside 0 to 1; `TypeError` for any other value, or a bad argument.
 * @example
 * ```ts
 * import { quantile } from "@x/quantile";
 *
 * quantile([4, null, 1, 2, 3], 0.5); // => 2.5
 * ```
 */
export function quantile(items: Iterable<Numeric>, p: number, options?: QuantileOptions): number | undefined;
export function quantile(
  items: Iterable<Numeric>,
  p: number | readonly number[],
  options?: QuantileOptions,
): unknown {
  return quantileByKey(items, p as number, itself, options);
}

/** `quantileByKey` for a list of p: the results in the order asked, in O(n log m). */
export function quantileByKey<T>(
  items: Iterable<T>,
  p: readonly number[],
  key: Key<T, Numeric> | KeyName<T, Numeric>,
  options?: QuantileOptions,
): (number | undefined)[];
/**
 * {@link quantile} of keys that are computed once per element. O(n) at worst.
 *
 * @throws `RangeError` for a p outside 0 to 1; `TypeError` for a key that is no number, or a bad argument.
 * @example
 * ```ts
 * import { quantileByKey } from "@x/quantile";
 *
 * quantileByKey([{ ms: 9 }, { ms: 2 }, { ms: 4 }], 0.9, (run) => run.ms, { method: "higher" }); // => 9
 * ```
 */
export function quantileByKey<T>(
  items: Iterable<T>,
  p: number,
  key: Key<T, Numeric> | KeyName<T, Numeric>,
  options?: QuantileOptions,
): number | undefined;
export function quantileByKey<T>(
  items: Iterable<T>,
  p: number | readonly number[],
  keyOrName: unknown,
  options?: QuantileOptions,
): unknown {
  checkIterable(items);
  const shares = checkShares(p);
  const key = checkKey<T>(keyOrName);
  const method =
    methods[options === undefined ? "linear" : checkMethod(options, Object.keys(methods) as Method[])];
  const accelerated = accelerators.quantilesOf(items, key, shares, method);
  if (accelerated) return accelerated.result;
  const { values, count } = valuesOf(items, key);
  selectRanks(values, 0, count, ranksOf(shares, count, method));
  return resultOf(values, count, shares, method);
}
