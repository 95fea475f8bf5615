import type { Sortable } from "@x/core-kernels";
import { prefixBy } from "./by-comparator.js";
import { prefixByKey } from "./by-key.js";
import { naturalPrefix } from "./by-natural-order.js";
import type { CheckKeys, CheckOrder, KeyCheckOrder, PartialComparator, Strictness } from "./types.js";

/**
 * The length of the longest prefix of `items` that is in natural order, by the rules of `isSorted`.
 * O(n), stopping at the first failure, with O(1) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param order - `descending: true` checks for a downward order; `missing`, `"first"` or `"last"`, says where
 * missing values belong. Without it, `null` and `undefined` belong last, and `NaN` is never sorted; `strict: true` allows no ties.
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
 * Returns how many leading items are in the order of `compare`, which may answer `undefined` or `NaN` for a pair that
 * it cannot compare. O(n), stopping at the first failure, with O(1) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * `undefined` or `NaN` says that the pair cannot be compared.
 * @param options - `strict: true` allows no ties.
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

/**
 * Returns how many leading items are in the order of their keys. O(n), stopping at the first failure, with O(1)
 * memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` checks for a downward order; `missing`, `"first"` or `"last"`, says where
 * missing values belong. Without it, `null` and `undefined` belong last, and `NaN` is never sorted; `compare` orders keys of any type, in
 * place of natural order; `strict: true` allows no ties. Beside levels, it gives their defaults.
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { isSortedUntilByKey } from "@x/is-sorted";
 *
 * isSortedUntilByKey(["c", "bb", "aaa"], (s) => s.length); // => 3
 * ```
 */
export function isSortedUntilByKey<T, K = any>(
  items: Iterable<T>,
  keys: CheckKeys<T, K>,
  order?: KeyCheckOrder<K>,
): number {
  return prefixByKey(items, keys, order)[0];
}
