import type { Comparator, Keys, Sortable } from "@x/core-kernels";
import { checkComparator, compareInOrder, itself } from "@x/core-kernels/internal";
import { sliceOfStream } from "./feed.js";
import { sliceByComparator } from "./slice-by-comparator.js";
import {
  checkItemsAndK,
  directedLevels,
  directedOrder,
  type TopKeyOrder,
  type TopOrder,
} from "./top-k-arguments.js";

/**
 * A new array of the `k` smallest items in natural order, smallest first, with ties in input order and
 * missing values last. `k` may be `Infinity`. One pass, O(n log k) at worst, and O(k) memory on a stream.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param k - The most items to keep: a whole number, or `Infinity`.
 * @param order - `missing`, `"first"` or `"last"`, says where `null`, `undefined` and `NaN` go.
 * @throws `RangeError` for a negative or fractional `k`; `TypeError` for an element outside natural order
 * or a bad argument.
 * @example
 * ```ts
 * import { kSmallest } from "@x/partial-sort";
 *
 * kSmallest([3, NaN, 1, 4], 2); // => [1, 3]
 * ```
 */
export function kSmallest<T extends Sortable>(items: Iterable<T>, k: number, order?: TopOrder): T[] {
  checkItemsAndK(items, k);
  return sliceOfStream<T>(items, 0, k, [{ key: itself, order: directedOrder(order, false) }], compareInOrder);
}

/**
 * Returns the `k` smallest items under `compare`, smallest first. One pass, O(n log k) at worst, and O(k) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param k - The most items to keep: a whole number, or `Infinity`.
 * @param compare - `(a, b) => number`: negative if `a` is less, positive if it is greater, and zero for a tie.
 * @throws `RangeError` for a bad `k`; `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { kSmallestBy } from "@x/partial-sort";
 *
 * kSmallestBy(["bb", "c", "aa", "d"], 2, (a, b) => a.length - b.length); // => ["c", "d"]
 * ```
 */
export function kSmallestBy<T>(items: Iterable<T>, k: number, compare: Comparator<T>): T[] {
  checkItemsAndK(items, k);
  checkComparator(compare);
  return sliceByComparator(items, 0, k, compare);
}

/**
 * Returns the `k` items with the smallest keys, smallest first. One pass, O(n log k) at worst, and O(k) memory. For
 * more than a few percent of a long array, `sortedSliceByKey` is faster.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param k - The most items to keep: a whole number, or `Infinity`.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `missing`, `"first"` or `"last"`, says where `null`, `undefined` and `NaN` go; `compare` orders
 * keys of any type, in place of natural order. Beside levels, it gives their defaults.
 * @throws `RangeError` for a bad `k`; `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { kSmallestByKey } from "@x/partial-sort";
 *
 * kSmallestByKey(["bb", "c", "aa", "d"], 2, (s) => s.length); // => ["c", "d"]
 * ```
 */
export function kSmallestByKey<T, K = any>(
  items: Iterable<T>,
  k: number,
  keys: Keys<T, K>,
  order?: TopKeyOrder<K>,
): T[] {
  checkItemsAndK(items, k);
  return sliceOfStream(items, 0, k, directedLevels(keys, order, false), compareInOrder);
}
