import type { Comparator, CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { checkFunction, compareInOrder, itself } from "@x/core-kernels/internal";
import { sliceOfStream } from "./feed.js";
import { sliceByComparator } from "./slice-by-comparator.js";
import { checkItemsAndK, directedLevels, directedOrder, type Undirected } from "./top-k-arguments.js";

/**
 * A new array of the `k` largest items in natural order, largest first, with ties in input order and
 * missing values last. `k` may be `Infinity`. One pass, O(n log k) at worst, and O(k) memory on a stream.
 *
 * @throws `RangeError` for a negative or fractional `k`; `TypeError` for an element outside natural order
 * or a bad argument.
 * @example
 * ```ts
 * import { kLargest } from "@x/partial-sort";
 *
 * kLargest([3, NaN, 1, 4], 2); // => [4, 3]
 * ```
 */
export function kLargest<T extends Sortable>(items: Iterable<T>, k: number, order?: Undirected<Order>): T[] {
  checkItemsAndK(items, k);
  return sliceOfStream<T>(items, 0, k, [{ key: itself, order: directedOrder(order, true) }], compareInOrder);
}

/**
 * {@link kLargest} by a comparator. One pass, O(n log k) at worst, and O(k) memory.
 *
 * @throws `RangeError` for a bad `k`; `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { kLargestBy } from "@x/partial-sort";
 *
 * kLargestBy(["bb", "c", "aa", "d"], 2, (a, b) => a.length - b.length); // => ["bb", "aa"]
 * ```
 */
export function kLargestBy<T>(items: Iterable<T>, k: number, compare: Comparator<T>): T[] {
  checkItemsAndK(items, k);
  checkFunction("compare", compare);
  return sliceByComparator(items, 0, k, compare, true);
}

/** `kLargestByKey` for keys of any type, ordered by `order.compare`. */
export function kLargestByKey<T, K, N = unknown>(
  items: Iterable<T>,
  k: number,
  key: Key<T, K> | Named<T, N>,
  order: Undirected<CustomOrder<ValueOf<T, N, K>>>,
): T[];
/** `kLargestByKey` by several levels, each in the opposite of its direction. The last argument gives their defaults. */
export function kLargestByKey<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  items: Iterable<T>,
  k: number,
  levels: AnyLevels<T, A, B, C, D, E, F, G, H>,
  order?: Undirected<LevelsOrder>,
): T[];
/**
 * {@link kLargest} by a key that is computed once per element. One pass, O(n log k) at worst, and O(k)
 * memory. For more than a few percent of a long array, `sortedSliceByKey` is faster.
 *
 * @throws `RangeError` for a bad `k`; `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { kLargestByKey } from "@x/partial-sort";
 *
 * kLargestByKey(["bb", "c", "aa", "d"], 2, (s) => s.length); // => ["bb", "aa"]
 * ```
 */
export function kLargestByKey<T, K extends SortableKey>(
  items: Iterable<T>,
  k: number,
  key: Key<T, K> | KeyName<T>,
  order?: Undirected<KeyOrder<K>>,
): T[];
export function kLargestByKey<T>(items: Iterable<T>, k: number, key: unknown, order?: KeyOrder<never>): T[] {
  checkItemsAndK(items, k);
  return sliceOfStream(items, 0, k, directedLevels(key, order, true), compareInOrder);
}
