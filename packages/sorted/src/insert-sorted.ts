import type { Comparator, KeyOrder, Keys, Order, Sortable } from "@x/core-kernels";
import {
  type CheckedLevel,
  checkComparator,
  checkLevels,
  checkOrder,
  compareBy,
  keysAtLevels,
  reject,
} from "@x/core-kernels/internal";
import { insertAt } from "./insert-at.js";
import { partitionPoint } from "./partition-point.js";
import { searchByLevels, searchByOneKey, searchInOrder } from "./search.js";
import { checkTarget } from "./target-type.js";

function checkGrowing(v: unknown): void {
  if (!Array.isArray(v)) reject("v", "an array (a typed array cannot grow)", v);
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
  checkGrowing(v);
  const checked = checkOrder(order);
  checkTarget(item, checked, "item");
  return insertAt(v, searchInOrder(v, item, checked, "place"), item);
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
  checkGrowing(v);
  checkComparator(compare);
  const index = partitionPoint(v, (element) => compareBy(compare, element, item) <= 0);
  return insertAt(v, index, item);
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
  checkGrowing(v);
  const levels = checkLevels(keys, order);
  const index = levels.length === 1 ? placeByKey(v, item, levels[0]) : placeByLevels(v, item, levels);
  return insertAt(v, index, item);
}

function placeByKey(v: unknown[], item: unknown, { key, order }: CheckedLevel): number {
  const target = key(item);
  checkTarget(target, order, "item");
  return searchByOneKey(v, target, key, order, "place");
}

function placeByLevels(v: unknown[], item: unknown, levels: CheckedLevel[]): number {
  const target = keysAtLevels(levels, item);
  for (let depth = 0; depth < levels.length; depth++) checkTarget(target[depth], levels[depth].order, "item");
  return searchByLevels(v, target, levels, "place");
}
