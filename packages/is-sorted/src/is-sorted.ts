import type { Sortable } from "@x/core-kernels";
import { prefixBy } from "./by-comparator.js";
import { prefixByKey } from "./by-key.js";
import { naturalPrefix } from "./by-natural-order.js";
import type { CheckKeys, CheckOrder, KeyCheckOrder, PartialComparator, Strictness } from "./types.js";

/**
 * Whether every adjacent pair of `items` is in natural order. True below two elements. `null` and `undefined`
 * belong last, and `NaN` nowhere unless `order.missing` is given. O(n), stopping at the first failure,
 * with O(1) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param order - `descending: true` checks for a downward order; `missing`, `"first"` or `"last"`, says where
 * missing values belong. Without it, `null` and `undefined` belong last, and `NaN` is never sorted; `strict: true` allows no ties.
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
 * Returns whether the items are in the order of `compare`, which may answer `undefined` or `NaN` for a pair that it
 * cannot compare. O(n), stopping at the first failure, with O(1) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * `undefined` or `NaN` says that the pair cannot be compared.
 * @param options - `strict: true` allows no ties.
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

/**
 * Returns whether the items are in the order of their keys. O(n), stopping at the first failure, with O(1) memory.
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
 * import { isSortedByKey } from "@x/is-sorted";
 *
 * isSortedByKey(["c", "bb", "aaa"], (s) => s.length); // => true
 * ```
 */
export function isSortedByKey<T, K = any>(
  items: Iterable<T>,
  keys: CheckKeys<T, K>,
  order?: KeyCheckOrder<K>,
): boolean {
  return prefixByKey(items, keys, order)[1];
}
