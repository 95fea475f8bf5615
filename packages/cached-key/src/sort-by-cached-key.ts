import type { CustomOrder, Key, KeyName, KeyOrder, Slice } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { checkIterable, checkSlice, sortByLevels, toSortedByLevels } from "@x/core-kernels/internal";
import { checkLevels } from "./levels.js";

/** `sortByCachedKey` for keys of any type, ordered by `order.compare`. */
export function sortByCachedKey<V extends Slice, K, N = unknown>(
  v: V,
  keys: Key<V[number], K> | Named<V[number], N>,
  order: CustomOrder<ValueOf<V[number], N, K>>,
): V;
/** `sortByCachedKey` by several levels. A later one decides only ties; `order` gives the levels' defaults. */
export function sortByCachedKey<
  V extends Slice,
  A,
  B,
  C,
  D,
  E = unknown,
  F = unknown,
  G = unknown,
  H = unknown,
>(v: V, keys: AnyLevels<V[number], A, B, C, D, E, F, G, H>, order?: LevelsOrder): V;
/**
 * Sorts `v` in place, stably, and returns it. Each key is computed once per element, in index order and
 * before the first write. O(n log n) at worst, with O(n) scratch.
 *
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { sortByCachedKey } from "@x/cached-key";
 *
 * sortByCachedKey(["bb", "c", "aa"], (s) => s.length); // => ["c", "bb", "aa"]
 * ```
 */
export function sortByCachedKey<V extends Slice, K extends SortableKey>(
  v: V,
  keys: Key<V[number], K> | KeyName<V[number]>,
  order?: KeyOrder<K>,
): V;
export function sortByCachedKey(v: Slice, keys: unknown, order?: KeyOrder<never>): Slice {
  sortByLevels(checkSlice(v), checkLevels(keys, order));
  return v;
}

/** `toSortedByCachedKey` for keys of any type, ordered by `order.compare`. */
export function toSortedByCachedKey<T, K, N = unknown>(
  items: Iterable<T>,
  keys: Key<T, K> | Named<T, N>,
  order: CustomOrder<ValueOf<T, N, K>>,
): T[];
/** `toSortedByCachedKey` by several levels. A later one decides only ties; `order` gives the levels' defaults. */
export function toSortedByCachedKey<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  items: Iterable<T>,
  keys: AnyLevels<T, A, B, C, D, E, F, G, H>,
  order?: LevelsOrder,
): T[];
/**
 * A new array of `items`, sorted stably by keys that are computed once per element. O(n log n) at worst.
 *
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
export function toSortedByCachedKey<T, K extends SortableKey>(
  items: Iterable<T>,
  keys: Key<T, K> | KeyName<T>,
  order?: KeyOrder<K>,
): T[];
export function toSortedByCachedKey<T>(items: Iterable<T>, keys: unknown, order?: KeyOrder<never>): T[] {
  checkIterable(items);
  return toSortedByLevels<T>(items, checkLevels(keys, order));
}
