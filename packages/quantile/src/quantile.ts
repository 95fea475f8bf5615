import type { Key, KeyName } from "@x/core-kernels";
import { checkIterable, checkKey, isSlice, itself, reject, selectRanks } from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { methods } from "./methods.js";
import { checkMethod } from "./options.js";
import { ranksOf, resultOf } from "./places.js";
import type { Numeric, QuantileOptions } from "./types.js";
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
  const shares =
    typeof p === "number" || !isSlice(p)
      ? checkShare("p", p)
      : Array.from(p as unknown[], (each, i) => checkShare(`p[${i}]`, each));
  const key = checkKey<T>(keyOrName);
  const method = methods[checkMethod(options)];
  const accelerated = accelerators.quantilesOf(items, key, shares, method);
  if (accelerated) return accelerated.result;
  const { values, count } = valuesOf(items, key);
  selectRanks(values, 0, count, ranksOf(shares, count, method));
  return resultOf(values, count, shares, method);
}

function checkShare(name: string, p: unknown): number {
  if (typeof p !== "number") return reject(name, "a number", p);
  return p >= 0 && p <= 1 ? p : reject(name, "from 0 to 1 (the median is 0.5)", p, RangeError);
}
