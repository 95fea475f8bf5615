import type { Comparator, KeyOrder, Keys, Order, Sortable } from "@x/core-kernels";
import { combine, UNION } from "./combine.js";
import { comparatorOrdering, keyOrdering, naturalOrdering } from "./ordering.js";
import type { Either, ReadonlySlice } from "./types.js";

/**
 * A new sorted array of the items that are in `a` or in `b`, which are each in natural order. Ties pair off in order:
 * of i in `a` and j in `b` it keeps max(i, j), and a pair gives its item of `a`. O(n + m).
 *
 * @param a - An array or a typed array that is sorted in the given order.
 * @param b - Another, sorted in the same order.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are.
 * @throws `RangeError` for an input that is not sorted; `TypeError` for a value outside natural order or a bad argument.
 * @example
 * ```ts
 * import { union } from "@x/sorted";
 *
 * union([1, 2, 2, 4], [2, 3]); // => [1, 2, 2, 3, 4]
 * ```
 */
export function union<A extends ReadonlySlice<Sortable>, B extends ReadonlySlice<Sortable>>(
  a: A,
  b: B,
  order?: Order,
): Either<A, B>[] {
  return combine(a, b, naturalOrdering(order), UNION);
}

/**
 * Returns a sorted array of the items of `a`, and those of `b` that pair off with none of them. Both are sorted by
 * `compare`. O(n + m).
 *
 * @param a - An array or a typed array that is sorted in the given order.
 * @param b - Another, sorted in the same order.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * @throws `RangeError` for an input that is not sorted; `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { unionBy } from "@x/sorted";
 *
 * unionBy([3, 1], [4, 3], (x, y) => y - x); // => [4, 3, 1]
 * ```
 */
export function unionBy<A extends ReadonlySlice, B extends ReadonlySlice>(
  a: A,
  b: B,
  compare: Comparator<Either<A, B>>,
): Either<A, B>[] {
  return combine(a, b, comparatorOrdering(compare), UNION);
}

/**
 * Returns a sorted array of the items of `a`, and those of `b` that pair off with none of them. Both are sorted by
 * their keys. O(n + m).
 *
 * @param a - An array or a typed array that is sorted in the given order.
 * @param b - Another, sorted in the same order.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are; `compare` orders keys of any type, in place of natural order. Beside levels, it
 * gives their defaults.
 * @throws `RangeError` for an input that is not sorted; `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { unionByKey } from "@x/sorted";
 *
 * unionByKey(["a", "bb"], ["xx", "ccc"], "length"); // => ["a", "bb", "ccc"]
 * ```
 */
export function unionByKey<A extends ReadonlySlice, B extends ReadonlySlice, K = any>(
  a: A,
  b: B,
  keys: Keys<Either<A, B>, K>,
  order?: KeyOrder<K>,
): Either<A, B>[] {
  return combine(a, b, keyOrdering(keys, order), UNION);
}
