import type { Key } from "@x/core-kernels";
import { checkFunction, checkIterable, isSlice, itself, reject } from "@x/core-kernels/internal";
import { methods } from "./methods.js";
import { checkMethod } from "./options.js";
import type { Numeric, QuantileOptions } from "./types.js";
import { withValues } from "./values.js";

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
  key: Key<T, Numeric>,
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
  key: Key<T, Numeric>,
  options?: QuantileOptions,
): number | undefined;
export function quantileByKey<T>(
  items: Iterable<T>,
  p: number | readonly number[],
  key: Key<T, Numeric>,
  options?: QuantileOptions,
): unknown {
  checkIterable(items);
  const shares = isSlice(p)
    ? Array.from(p as unknown[], (each, i) => checkShare(`p[${i}]`, each))
    : [checkShare("p", p)];
  checkFunction("key", key);
  const between = methods[checkMethod(options)];

  const results = withValues(items, key, (doubles, count, select) => {
    if (!count) return shares.map(() => undefined);
    const places = shares.map((share) => (count - 1) * share);
    select(
      count,
      Array.from(new Set(places.map(Math.floor))).sort((a, b) => a - b),
    );
    return places.map((place) => {
      const rank = Math.floor(place);
      const low = doubles[rank];
      return place === rank || low === doubles[rank + 1]
        ? low
        : between(low, doubles[rank + 1], place - rank, rank);
    });
  });
  return isSlice(p) ? results : results[0];
}

function checkShare(name: string, p: unknown): number {
  if (typeof p !== "number") return reject(name, "a number", p);
  return p >= 0 && p <= 1 ? p : reject(name, "from 0 to 1 (the median is 0.5)", p, RangeError);
}
