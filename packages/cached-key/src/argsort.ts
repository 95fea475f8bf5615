import type { KeyOrder, Keys } from "@x/core-kernels";
import { checkIterable, checkLevels, itself } from "@x/core-kernels/internal";
import { ARGSORT_OPTIONS, positionsOf, unorderedItems } from "./positions.js";
import type { ArgsortOptions } from "./types.js";

/**
 * The positions of `items` in stable sorted order: the first is where the least item stands. Without
 * `keys` the items are their own keys. They fill `options.out`, if there is one. O(n log n) at worst.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it. With
 * `undefined`, each item is its own key.
 * @param options - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order; `out` is a `Uint32Array`
 * of the same length, to fill and return. Beside levels, it gives their defaults.
 * @throws `TypeError` for a key outside natural order or a bad argument; `RangeError` for an `out` of another length.
 * @example
 * ```ts
 * import { argsort } from "@x/cached-key";
 *
 * argsort(["bb", "c", "aa"], (s) => s.length); // => new Uint32Array([1, 0, 2])
 * ```
 */
export function argsort<T, K = any>(
  items: Iterable<T>,
  keys: Keys<T, K> = itself as Keys<T, K>,
  options?: KeyOrder<K> & ArgsortOptions,
): Uint32Array {
  checkIterable(items);
  const levels = checkLevels(keys, options, ARGSORT_OPTIONS);
  const hasCompare = levels.some(({ order }) => order.compare);
  return positionsOf(unorderedItems(items, levels), options?.out, hasCompare);
}
