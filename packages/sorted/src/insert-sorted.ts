import type { Comparator, CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, ValueOf } from "@x/core-kernels/internal";
import { checkLevels, insertAt, keysOf, reject, type SortableKey } from "@x/core-kernels/internal";
import { search, searchBy, searchByLevels } from "./search.js";

function insert(v: unknown[], item: unknown, placeIn: (array: unknown[]) => number): number {
  if (!Array.isArray(v)) reject("v", "an array (a typed array cannot grow)", v);
  const index = placeIn(v);
  insertAt(v, index, item);
  return index;
}

/**
 * Inserts `item` after its ties into an array that is in natural order, and returns the index. O(log n) comparisons,
 * and O(n) to make room.
 *
 * @throws `TypeError` for a value outside natural order, an array that cannot grow, or a bad argument.
 * @example
 * ```ts
 * import { insertSorted } from "@x/sorted";
 *
 * insertSorted([1, 2, 2, null], 2); // => 3
 * ```
 */
export function insertSorted<T extends Sortable>(v: T[], item: T, order?: Order): number {
  return insert(v, item, (array) => search(array, item, order, "upper"));
}

/**
 * {@link insertSorted} by a comparator. O(log n) comparisons, and O(n) to make room.
 *
 * @throws `TypeError` for an array that cannot grow, or an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { insertSortedBy } from "@x/sorted";
 *
 * insertSortedBy([9, 5, 1], 7, (a, b) => b - a); // => 1
 * ```
 */
export function insertSortedBy<T>(v: T[], item: T, compare: Comparator<T>): number {
  return insert(v, item, (array) => searchBy(array, item, compare, "upper"));
}

/** `insertSortedByKey` for keys of any type, ordered by `order.compare`. */
export function insertSortedByKey<T, K, N = unknown>(
  v: T[],
  item: T,
  key: Key<T, K> | Named<T, N>,
  order: CustomOrder<ValueOf<T, N, K>>,
): number;
/** `insertSortedByKey` by several levels, of which a later one decides only ties. `order` gives their defaults. */
export function insertSortedByKey<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  v: T[],
  item: T,
  levels: AnyLevels<T, A, B, C, D, E, F, G, H>,
  order?: LevelsOrder,
): number;
/**
 * {@link insertSorted} by a key. For `item`, the key gets the length of `v` as its index. O(log n) comparisons, and
 * O(n) to make room.
 *
 * @throws `TypeError` for a key outside natural order, an array that cannot grow, or a bad argument.
 * @example
 * ```ts
 * import { insertSortedByKey } from "@x/sorted";
 *
 * insertSortedByKey(["a", "ccc"], "bb", (s) => s.length); // => 1
 * ```
 */
export function insertSortedByKey<T, K extends SortableKey>(
  v: T[],
  item: T,
  key: Key<T, K> | KeyName<T>,
  order?: KeyOrder<K>,
): number;
export function insertSortedByKey(
  v: unknown[],
  item: unknown,
  key: unknown,
  order?: KeyOrder<never>,
): number {
  const levels = checkLevels(key, order);
  return insert(v, item, (array) =>
    searchByLevels(array, keysOf(levels, item, array.length), levels, "upper"),
  );
}
