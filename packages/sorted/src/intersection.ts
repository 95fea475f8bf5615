import type { Comparator, KeyOrder, Keys, Order, Sortable } from "@x/core-kernels";
import { combine, INTERSECTION } from "./combine.js";
import { comparatorOrdering, keyOrdering, naturalOrdering } from "./ordering.js";
import type { Either, ReadonlySlice } from "./types.js";

/**
 * A new sorted array of the items of `a` that are in `b` too, which are each in natural order. Ties pair off in order:
 * of i in `a` and j in `b` it keeps the first min(i, j) of `a`. O(n + m).
 *
 * @param a - An array or a typed array that is sorted in the given order.
 * @param b - Another, sorted in the same order.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are.
 * @throws `RangeError` for an input that is not sorted; `TypeError` for a value outside natural order or a bad argument.
 * @example
 * ```ts
 * import { intersection } from "@x/sorted";
 *
 * intersection([1, 2, 2, 4], [2, 3]); // => [2]
 * ```
 */
export function intersection<A extends ReadonlySlice<Sortable>, B extends ReadonlySlice<Sortable>>(
  a: A,
  b: B,
  order?: Order,
): A[number][] {
  return combine(a, b, naturalOrdering(order), INTERSECTION);
}

/**
 * Returns the items of `a` that pair off with an item of `b`, where both are sorted by `compare`. O(n + m).
 *
 * @param a - An array or a typed array that is sorted in the given order.
 * @param b - Another, sorted in the same order.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * @throws `RangeError` for an input that is not sorted; `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { intersectionBy } from "@x/sorted";
 *
 * intersectionBy([3, 1], [4, 3], (x, y) => y - x); // => [3]
 * ```
 */
export function intersectionBy<A extends ReadonlySlice, B extends ReadonlySlice>(
  a: A,
  b: B,
  compare: Comparator<Either<A, B>>,
): A[number][] {
  return combine(a, b, comparatorOrdering(compare), INTERSECTION);
}

/**
 * Returns the items of `a` that pair off with an item of `b`, where both are sorted by their keys. O(n + m).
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
 * import { intersectionByKey } from "@x/sorted";
 *
 * intersectionByKey(["a", "bb"], ["xx", "ccc"], "length"); // => ["bb"]
 * ```
 */
export function intersectionByKey<A extends ReadonlySlice, B extends ReadonlySlice, K = any>(
  a: A,
  b: B,
  keys: Keys<Either<A, B>, K>,
  order?: KeyOrder<K>,
): A[number][] {
  return combine(a, b, keyOrdering(keys, order), INTERSECTION);
}
