import type { Key, KeyName } from "@x/core-kernels";
import { quantile, quantileByKey } from "./quantile.js";
import type { Numeric, QuantileOptions } from "./types.js";

/**
 * The quantile at 0.5 of the values that are not missing; `undefined` if there are none. O(n) at worst.
 *
 * @throws `TypeError` for a value that is no number, or a bad argument.
 * @example
 * ```ts
 * import { median } from "@x/quantile";
 *
 * median([3, NaN, 1, 2]); // => 2
 * ```
 */
export function median(items: Iterable<Numeric>, options?: QuantileOptions): number | undefined;
/** `median` as a callback, as in `rows.map(median)`. */
export function median(items: Iterable<Numeric>): number | undefined;
export function median(items: Iterable<Numeric>, options?: QuantileOptions): number | undefined {
  // As a callback it gets an index or a name here.
  return quantile(items, 0.5, options && Object(options) === options ? options : undefined);
}

/**
 * {@link median} of keys that are computed once per element. O(n) at worst.
 *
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
  key: Key<T, Numeric> | KeyName<T, Numeric>,
  options?: QuantileOptions,
): number | undefined {
  return quantileByKey(items, 0.5, key, options);
}
