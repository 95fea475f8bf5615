import type { Key } from "@x/core-kernels";
import { checkIterable, checkKey, itself } from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { methods } from "./methods.js";
import { checkMethod, checkShares } from "./options.js";
import { ranksOf, resultOf } from "./places.js";
import { selectRanks } from "./select-ranks.js";
import type { Method, Numeric, QuantileOptions, Quantiles } from "./types.js";
import { valuesOf } from "./values.js";

/**
 * Returns the p-quantile, or percentile, of the values that are not missing; `undefined` if there are none. The 95th
 * percentile has a p of 0.95. Bigints are converted, and `items` is not changed. O(n) at worst.
 *
 * @param items - An array or other iterable of numbers or bigints. Missing values are skipped.
 * @param p - A share from 0 to 1, where the median is 0.5. For a list of them, the result is a list in the same
 * order.
 * @param options - `{ method }`: how to estimate between two values, by NumPy's name, such as `"inverted_cdf"`. The
 * default is `"linear"`.
 * @throws `RangeError` if p is below 0 or above 1. `TypeError` if an item is neither a number, a bigint nor missing, or
 * for a bad argument.
 * @example
 * ```ts
 * import { quantile } from "@x/quantile";
 *
 * quantile([4, null, 1, 2, 3], 0.5); // => 2.5
 * ```
 */
export function quantile<P extends number | readonly number[] = number>(
  items: Iterable<Numeric>,
  p: P,
  options?: QuantileOptions,
): Quantiles<P> {
  return quantileByKey(items, p, itself, options);
}

/**
 * Returns the p-quantile, or percentile, of the keys that are not missing; `undefined` if there are none. O(n) at
 * worst.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param p - A share from 0 to 1, where the median is 0.5. For a list of them, the result is a list in the same
 * order.
 * @param key - The name of a property that holds a number, or a function `(item) => number`.
 * @param options - `{ method }`: how to estimate between two values, by NumPy's name, such as `"inverted_cdf"`. The
 * default is `"linear"`.
 * @throws `RangeError` for a p outside 0 to 1; `TypeError` for a key that is no number, or a bad argument.
 * @example
 * ```ts
 * import { quantileByKey } from "@x/quantile";
 *
 * quantileByKey([{ ms: 9 }, { ms: 2 }, { ms: 4 }], 0.9, (run) => run.ms, { method: "higher" }); // => 9
 * ```
 */
export function quantileByKey<T, P extends number | readonly number[] = number>(
  items: Iterable<T>,
  p: P,
  key: Key<T, Numeric>,
  options?: QuantileOptions,
): Quantiles<P> {
  checkIterable(items);
  const shares = checkShares(p);
  const keyOf = checkKey(key);
  const method =
    methods[options === undefined ? "linear" : checkMethod(options, Object.keys(methods) as Method[])];
  const accelerated = accelerators.quantilesOf(items, keyOf, shares, method);
  if (accelerated) return accelerated.result as Quantiles<P>;
  const { values, count } = valuesOf(items, keyOf);
  selectRanks(values, 0, count, ranksOf(shares, count, method));
  return resultOf(values, count, shares, method) as Quantiles<P>;
}
