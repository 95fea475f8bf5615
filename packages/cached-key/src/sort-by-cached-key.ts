import type { KeyOrder, Keys, Slice } from "@x/core-kernels";
import { checkIterable, checkLevels, checkSlice, sortByLevels } from "@x/core-kernels/internal";
import { toSortedByLevels } from "./sorted-rows.js";

/**
 * Sorts `v` in place, stably, and returns it. Each key is computed once per element, in the input's order and
 * before the first write. O(n log n) at worst, with O(n) scratch.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order. Beside levels, it gives
 * their defaults.
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { sortByCachedKey } from "@x/cached-key";
 *
 * sortByCachedKey(["bb", "c", "aa"], (s) => s.length); // => ["c", "bb", "aa"]
 * ```
 */
export function sortByCachedKey<V extends Slice, K = any>(
  v: V,
  keys: Keys<V[number], K>,
  order?: KeyOrder<K>,
): V {
  sortByLevels(checkSlice(v), checkLevels(keys, order));
  return v;
}

/**
 * A new array of `items`, sorted stably by keys that are computed once per element. O(n log n) at worst.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order. Beside levels, it gives
 * their defaults.
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { toSortedByCachedKey } from "@x/cached-key";
 *
 * toSortedByCachedKey(new Set([-3, 1, 2]), (x) => Math.abs(x)); // => [1, 2, -3]
 *
 * // By two columns: the year, and then the title downward.
 * const films = [{ year: 2009, title: "Nine" }, { year: 2009, title: "Up" }, { year: 1995, title: "Heat" }];
 * const sorted = toSortedByCachedKey(films, ["year", { key: "title", descending: true }]);
 * sorted.map((film) => film.title); // => ["Heat", "Up", "Nine"]
 * ```
 */
export function toSortedByCachedKey<T, K = any>(
  items: Iterable<T>,
  keys: Keys<T, K>,
  order?: KeyOrder<K>,
): T[] {
  checkIterable(items);
  return toSortedByLevels(items, checkLevels(keys, order));
}
