import type { KeyOrder, Keys, Order, Sortable } from "@x/core-kernels";
import { search, searchBy, searchByKey } from "./search.js";
import type { ReadonlySlice, Target } from "./types.js";

/**
 * The first index whose element is after `target`, in a `v` that is in natural order; its length if there is none.
 * O(log n), and within 0 to n on any input.
 *
 * @param v - An array or a typed array that is sorted in the given order.
 * @param target - The value to look for.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are.
 * @throws `TypeError` for a value outside natural order, a target of another type than the values, or a bad argument.
 * @example
 * ```ts
 * import { upperBound } from "@x/sorted";
 *
 * upperBound([1, 2, 2, 3, null], 2); // => 3
 * ```
 */
export function upperBound(v: ReadonlySlice<Sortable>, target: Sortable, order?: Order): number {
  return search(v, target, order, "upper");
}

/**
 * Returns the first index of the sorted `v` at which `compare(element, target)` is positive, or its length. The
 * target need not be of the elements' type. O(log n).
 *
 * @param v - An array or a typed array that is sorted in the given order.
 * @param target - The value to look for.
 * @param compare - `(element, target) => number`: negative if the element comes before the target, positive if after
 * it, and zero for a tie.
 * @throws `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { upperBoundBy } from "@x/sorted";
 *
 * upperBoundBy(["a", "bb", "ccc"], 2, (s, length) => s.length - length); // => 2
 * ```
 */
export function upperBoundBy<V extends ReadonlySlice, Target>(
  v: V,
  target: Target,
  compare: (element: V[number], target: Target) => number | bigint,
): number {
  return searchBy(v, target, compare, "upper");
}

/**
 * Returns the first index of the sorted `v` whose key is after `target`, or its length. Keys are called only for the
 * elements that the search visits. O(log n).
 *
 * @param v - An array or a typed array that is sorted in the given order.
 * @param target - The key to look for. With levels, an array of the first one or more keys.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are; `compare` orders keys of any type, in place of natural order. Beside levels, it
 * gives their defaults.
 * @throws `TypeError` for a key outside natural order, a target of another type than the keys, or a bad argument.
 * @example
 * ```ts
 * import { upperBoundByKey } from "@x/sorted";
 *
 * upperBoundByKey(["a", "bb", "ccc"], 2, (s) => s.length); // => 2
 * ```
 */
export function upperBoundByKey<V extends ReadonlySlice, K = any>(
  v: V,
  target: Target<K>,
  keys: Keys<V[number], K>,
  order?: KeyOrder<K>,
): number {
  return searchByKey(v, target, keys, order, "upper");
}
