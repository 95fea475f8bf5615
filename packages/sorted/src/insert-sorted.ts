import type { Comparator, KeyOrder, Keys, Order, Sortable } from "@x/core-kernels";
import {
  checkComparator,
  checkOrder,
  checkSortable,
  compareBy,
  compareInOrder,
  reject,
} from "@x/core-kernels/internal";
import { insertAt } from "./insert-at.js";
import { keyOrdering } from "./ordering.js";
import { bisect } from "./search.js";

/** Inserts `item` after the elements for which `compareWithItem` is at most 0. */
function insert<T>(v: T[], item: T, compareWithItem: (element: T) => number): number {
  if (!Array.isArray(v)) reject("v", "an array (a typed array cannot grow)", v);
  const index = bisect(v, (element) => compareWithItem(element) <= 0);
  insertAt(v, index, item);
  return index;
}

/**
 * Inserts `item` after its ties into an array that is in natural order, and returns the index. O(log n) comparisons,
 * and O(n) to make room.
 *
 * @param v - An array that is sorted in the given order. It grows by one element.
 * @param item - The item to insert.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are.
 * @throws `TypeError` for a value outside natural order, an array that cannot grow, or a bad argument.
 * @example
 * ```ts
 * import { insertSorted } from "@x/sorted";
 *
 * insertSorted([1, 2, 2, null], 2); // => 3
 * ```
 */
export function insertSorted<T extends Sortable>(v: T[], item: T, order?: Order): number {
  const checked = checkOrder(order);
  checkSortable(item, checked);
  return insert(v, item, (element) => compareInOrder(element, item, checked));
}

/**
 * Inserts `item` after its ties in an array that is sorted by `compare`, and returns its index. O(log n) comparisons,
 * and O(n) to make room.
 *
 * @param v - An array that is sorted in the given order. It grows by one element.
 * @param item - The item to insert.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * @throws `TypeError` for an array that cannot grow, or an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { insertSortedBy } from "@x/sorted";
 *
 * insertSortedBy([9, 5, 1], 7, (a, b) => b - a); // => 1
 * ```
 */
export function insertSortedBy<T>(v: T[], item: T, compare: Comparator<T>): number {
  checkComparator(compare);
  return insert(v, item, (element) => compareBy(compare, element, item));
}

/**
 * Inserts `item` after its ties in an array that is sorted by keys, and returns its index. O(log n) comparisons, and
 * O(n) to make room.
 *
 * @param v - An array that is sorted in the given order. It grows by one element.
 * @param item - The item to insert.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are; `compare` orders keys of any type, in place of natural order. Beside levels, it
 * gives their defaults.
 * @throws `TypeError` for a key outside natural order, an array that cannot grow, or a bad argument.
 * @example
 * ```ts
 * import { insertSortedByKey } from "@x/sorted";
 *
 * insertSortedByKey(["a", "ccc"], "bb", (s) => s.length); // => 1
 * ```
 */
export function insertSortedByKey<T, K = any>(
  v: T[],
  item: T,
  keys: Keys<T, K>,
  order?: KeyOrder<K>,
): number {
  const { key, check, compare } = keyOrdering(keys, order);
  const target = key(item);
  check(target, "item");
  return insert(v, item, (element) => compare(key(element), target));
}
