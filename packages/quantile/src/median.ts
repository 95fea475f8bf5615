import type { Key } from "@x/core-kernels";
import { quantile, quantileByKey } from "./quantile.js";
import type { Numeric, QuantileOptions } from "./types.js";

/**
 * The quantile at 0.5 of the values that are not missing; `undefined` if there are none. O(n) at worst.
 *
 * @param items - An array or other iterable of numbers or bigints. Missing values are skipped.
 * @param options - `{ method }`: how to estimate between two values, by NumPy's name, such as `"inverted_cdf"`. The
 * default is `"linear"`. An index in its place is ignored, so that `rows.map(median)` works.
 * @throws `TypeError` for a value that is no number, or a bad argument.
 * @example
 * ```ts
 * import { median } from "@x/quantile";
 *
 * median([3, NaN, 1, 2]); // => 2
 * ```
 */
export function median(items: Iterable<Numeric>, options?: QuantileOptions | number): number | undefined {
  // As a callback it gets an index or a name here.
  return quantile(
    items,
    0.5,
    options && Object(options) === options ? (options as QuantileOptions) : undefined,
  );
}

/**
 * Returns the median of the keys that are not missing, or `undefined` if there are none. O(n) at worst.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param key - The name of a property that holds a number, or a function `(item) => number`.
 * @param options - `{ method }`: how to estimate between two values, by NumPy's name, such as `"inverted_cdf"`. The
 * default is `"linear"`.
 * @throws `TypeError` for a key that is no number, or a bad argument.
 * @example
 * ```ts
 * import { medianByKey } from "@x/quantile";
 *
 * medianByKey(["a", "bb", "cccc"], (s) => s.length); // => 2
 * ```
 */
export function medianByKey<T>(
  items: Iterable<T>,
  key: Key<T, Numeric>,
  options?: QuantileOptions,
): number | undefined {
  return quantileByKey(items, 0.5, key, options);
}
