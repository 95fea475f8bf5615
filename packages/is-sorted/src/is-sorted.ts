import type { Key, KeyName, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { prefixBy } from "./by-comparator.js";
import { prefixByKey } from "./by-key.js";
import { naturalPrefix } from "./by-natural-order.js";
import type { CheckOrder, CustomCheckOrder, KeyCheckOrder, PartialComparator, Strictness } from "./types.js";

/**
 * Whether every adjacent pair of `items` is in natural order. True below two elements. A missing value
 * beside another is not in order unless `order.missing` is given. O(n), stopping at the first failure,
 * with O(1) memory.
 *
 * @throws `TypeError` for an element outside natural order or a bad argument.
 * @example
 * ```ts
 * import { isSorted } from "@x/is-sorted";
 *
 * isSorted([1, 2, NaN]); // => false
 * ```
 */
export function isSorted(items: Iterable<Sortable>, order?: CheckOrder): boolean {
  return naturalPrefix(items, order)[1];
}

/**
 * {@link isSorted} by a comparator, which may answer `undefined` or `NaN` for a pair that it cannot compare.
 * O(n), stopping at the first failure, with O(1) memory.
 *
 * @throws `TypeError` for a bad argument, or a result such as a boolean.
 * @example
 * ```ts
 * import { isSortedBy } from "@x/is-sorted";
 *
 * isSortedBy([3, 2, 1], (a, b) => b - a, { strict: true }); // => true
 * ```
 */
export function isSortedBy<T>(
  items: Iterable<T>,
  compare: PartialComparator<T>,
  options?: Strictness,
): boolean {
  return prefixBy(items, compare, options)[1];
}

/** `isSortedByKey` for keys of any type, ordered by `order.compare`. */
export function isSortedByKey<T, K, N = unknown>(
  items: Iterable<T>,
  key: Key<T, K> | Named<T, N>,
  order: CustomCheckOrder<ValueOf<T, N, K>>,
): boolean;
/** `isSortedByKey` by several levels, of which a later one decides only ties. The last argument gives their defaults. */
export function isSortedByKey<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  items: Iterable<T>,
  levels: AnyLevels<T, A, B, C, D, E, F, G, H, number | bigint | undefined>,
  order?: LevelsOrder<number | bigint | undefined> & Strictness,
): boolean;
/**
 * {@link isSorted} by a key that is computed once per element.
 * O(n), stopping at the first failure, with O(1) memory.
 *
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { isSortedByKey } from "@x/is-sorted";
 *
 * isSortedByKey(["c", "bb", "aaa"], (s) => s.length); // => true
 * ```
 */
export function isSortedByKey<T, K extends SortableKey>(
  items: Iterable<T>,
  key: Key<T, K> | KeyName<T>,
  order?: KeyCheckOrder<K>,
): boolean;
export function isSortedByKey<T>(items: Iterable<T>, key: unknown, order?: KeyCheckOrder<never>): boolean {
  return prefixByKey(items, key, order)[1];
}
