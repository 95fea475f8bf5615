import type { Comparator, CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { checkFunction, compareInOrder, itself } from "@x/core-kernels/internal";
import { sliceOfStream } from "./feed.js";
import { sliceByComparator } from "./slice-by-comparator.js";
import { checkItemsAndK, directedLevels, directedOrder, type Undirected } from "./top-k-arguments.js";

/**
 * A new array of the `k` smallest items in natural order, smallest first, with ties in input order and
 * missing values last. `k` may be `Infinity`. One pass, O(n log k) at worst, and O(k) memory on a stream.
 *
 * @throws `RangeError` for a negative or fractional `k`; `TypeError` for an element outside natural order
 * or a bad argument.
 * @example
 * ```ts
 * import { kSmallest } from "@x/partial-sort";
 *
 * kSmallest([3, NaN, 1, 4], 2); // => [1, 3]
 * ```
 */
export function kSmallest<T extends Sortable>(items: Iterable<T>, k: number, order?: Undirected<Order>): T[] {
  checkItemsAndK(items, k);
  return sliceOfStream<T>(items, 0, k, [{ key: itself, order: directedOrder(order, false) }], compareInOrder);
}

/**
 * {@link kSmallest} by a comparator. One pass, O(n log k) at worst, and O(k) memory.
 *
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
  checkFunction("compare", compare);
  return sliceByComparator(items, 0, k, compare);
}

/** `kSmallestByKey` for keys of any type, ordered by `order.compare`. */
export function kSmallestByKey<T, K, N = unknown>(
  items: Iterable<T>,
  k: number,
  key: Key<T, K> | Named<T, N>,
  order: Undirected<CustomOrder<ValueOf<T, N, K>>>,
): T[];
/** `kSmallestByKey` by several levels, of which a later one decides only ties. The last argument gives their defaults. */
export function kSmallestByKey<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  items: Iterable<T>,
  k: number,
  levels: AnyLevels<T, A, B, C, D, E, F, G, H>,
  order?: Undirected<LevelsOrder>,
): T[];
/**
 * {@link kSmallest} by a key that is computed once per element. One pass, O(n log k) at worst, and O(k)
 * memory. For more than a few percent of a long array, `sortedSliceByKey` is faster.
 *
 * @throws `RangeError` for a bad `k`; `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { kSmallestByKey } from "@x/partial-sort";
 *
 * kSmallestByKey(["bb", "c", "aa", "d"], 2, (s) => s.length); // => ["c", "d"]
 * ```
 */
export function kSmallestByKey<T, K extends SortableKey>(
  items: Iterable<T>,
  k: number,
  key: Key<T, K> | KeyName<T>,
  order?: Undirected<KeyOrder<K>>,
): T[];
export function kSmallestByKey<T>(items: Iterable<T>, k: number, key: unknown, order?: KeyOrder<never>): T[] {
  checkItemsAndK(items, k);
  return sliceOfStream(items, 0, k, directedLevels(key, order, false), compareInOrder);
}
