import type { Key, KeyName, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { prefixBy } from "./by-comparator.js";
import { prefixByKey } from "./by-key.js";
import { naturalPrefix } from "./by-natural-order.js";
import type { CheckOrder, CustomCheckOrder, KeyCheckOrder, PartialComparator, Strictness } from "./types.js";

/**
 * The length of the longest prefix of `items` that is in natural order, by the rules of `isSorted`.
 * O(n), stopping at the first failure, with O(1) memory.
 *
 * @throws `TypeError` for an element outside natural order or a bad argument.
 * @example
 * ```ts
 * import { isSortedUntil } from "@x/is-sorted";
 *
 * isSortedUntil([1, 2, NaN]); // => 2
 * ```
 */
export function isSortedUntil(items: Iterable<Sortable>, order?: CheckOrder): number {
  return naturalPrefix(items, order)[0];
}

/**
 * {@link isSortedUntil} by a comparator, which may answer `undefined` or `NaN` for a pair that it cannot compare.
 * O(n), stopping at the first failure, with O(1) memory.
 *
 * @throws `TypeError` for a bad argument, or a result such as a boolean.
 * @example
 * ```ts
 * import { isSortedUntilBy } from "@x/is-sorted";
 *
 * isSortedUntilBy([3, 2, 1], (a, b) => b - a, { strict: true }); // => 3
 * ```
 */
export function isSortedUntilBy<T>(
  items: Iterable<T>,
  compare: PartialComparator<T>,
  options?: Strictness,
): number {
  return prefixBy(items, compare, options)[0];
}

/** `isSortedUntilByKey` for keys of any type, ordered by `order.compare`. */
export function isSortedUntilByKey<T, K, N = unknown>(
  items: Iterable<T>,
  key: Key<T, K> | Named<T, N>,
  order: CustomCheckOrder<ValueOf<T, N, K>>,
): number;
/** `isSortedUntilByKey` by several levels, of which a later one decides only ties. The last argument gives their defaults. */
export function isSortedUntilByKey<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  items: Iterable<T>,
  levels: AnyLevels<T, A, B, C, D, E, F, G, H, number | bigint | undefined>,
  order?: LevelsOrder<number | bigint | undefined> & Strictness,
): number;
/**
 * {@link isSortedUntil} by a key that is computed once per element.
 * O(n), stopping at the first failure, with O(1) memory.
 *
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { isSortedUntilByKey } from "@x/is-sorted";
 *
 * isSortedUntilByKey(["c", "bb", "aaa"], (s) => s.length); // => 3
 * ```
 */
export function isSortedUntilByKey<T, K extends SortableKey>(
  items: Iterable<T>,
  key: Key<T, K> | KeyName<T>,
  order?: KeyCheckOrder<K>,
): number;
export function isSortedUntilByKey<T>(
  items: Iterable<T>,
  key: unknown,
  order?: KeyCheckOrder<never>,
): number {
  return prefixByKey(items, key, order)[0];
}
