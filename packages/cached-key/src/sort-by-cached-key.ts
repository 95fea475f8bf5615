import type { Order, Slice } from "@x/core-kernels";
import type { _, AnyKeys, Keys, KeysOrder } from "@x/core-kernels/internal";
import { checkIterable, checkSlice, sortByLevels, toSortedByLevels } from "@x/core-kernels/internal";
import { checkLevels } from "./levels.js";

/**
 * Sorts `v` in place, stably, and returns it. Each key is computed once per element, in index order and
 * before the first write. O(n log n) at worst, with O(n) scratch.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param keys - The name of a property, a function `(item, index) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { sortByCachedKey } from "@x/cached-key";
 *
 * sortByCachedKey(["bb", "c", "aa"], (s) => s.length); // => ["c", "bb", "aa"]
 * ```
 */
export function sortByCachedKey<V extends Slice, A = _, B = _, C = _, D = _, E = _, F = _, G = _, H = _>(
  v: V,
  keys: Keys<V[number], A, B, C, D, E, F, G, H>,
): V;
/**
 * Sorts `v` in place, stably, and returns it.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param keys - The name of a property, a function `(item, index) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order. Beside levels, it gives
 * their defaults.
 */
export function sortByCachedKey<V extends Slice, A = _, B = _, C = _, D = _, E = _, F = _, G = _, H = _>(
  v: V,
  keys: AnyKeys<V[number], A, B, C, D, E, F, G, H>,
  order: KeysOrder<V[number], A, B> | undefined,
): V;
export function sortByCachedKey(v: Slice, keys: unknown, order?: Order): Slice {
  sortByLevels(checkSlice(v), checkLevels(keys, order));
  return v;
}

/**
 * A new array of `items`, sorted stably by keys that are computed once per element. O(n log n) at worst.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param keys - The name of a property, a function `(item, index) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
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
export function toSortedByCachedKey<T, A = _, B = _, C = _, D = _, E = _, F = _, G = _, H = _>(
  items: Iterable<T>,
  keys: Keys<T, A, B, C, D, E, F, G, H>,
): T[];
/**
 * A new array of `items`, sorted stably by keys that are computed once per element.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param keys - The name of a property, a function `(item, index) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order. Beside levels, it gives
 * their defaults.
 */
export function toSortedByCachedKey<T, A = _, B = _, C = _, D = _, E = _, F = _, G = _, H = _>(
  items: Iterable<T>,
  keys: AnyKeys<T, A, B, C, D, E, F, G, H>,
  order: KeysOrder<T, A, B> | undefined,
): T[];
export function toSortedByCachedKey<T>(items: Iterable<T>, keys: unknown, order?: Order): T[] {
  checkIterable(items);
  return toSortedByLevels<T>(items, checkLevels(keys, order));
}
