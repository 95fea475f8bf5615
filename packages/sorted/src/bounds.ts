import type { Order, Sortable } from "@x/core-kernels";
import { checkOrder, checkSlice, isSlice, reject } from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { searchInOrder } from "./search.js";
import type { ReadonlySlice } from "./types.js";

/**
 * Returns, for each target, the number of elements of the sorted `v` that come before it. The targets need not be
 * sorted. O(m log n).
 *
 * @param v - An array or a typed array that is sorted in the given order.
 * @param targets - An array or a typed array of the values to look for, in any order.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are.
 * @throws `TypeError` for a value outside natural order, a target of another type than the values, or a bad argument.
 * @example
 * ```ts
 * import { lowerBounds } from "@x/sorted";
 *
 * lowerBounds([10, 20, 20, 30], [20, 5, 99]); // => new Uint32Array([1, 0, 4])
 * ```
 */
export function lowerBounds(
  v: ReadonlySlice<Sortable>,
  targets: ReadonlySlice<Sortable>,
  order?: Order,
): Uint32Array {
  return boundsOf(v, targets, order, "lower");
}

/**
 * Returns, for each target, the number of elements of the sorted `v` that come before it or tie with it. The targets
 * need not be sorted. O(m log n).
 *
 * @param v - An array or a typed array that is sorted in the given order.
 * @param targets - An array or a typed array of the values to look for, in any order.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are.
 * @throws `TypeError` for a value outside natural order, a target of another type than the values, or a bad argument.
 * @example
 * ```ts
 * import { upperBounds } from "@x/sorted";
 *
 * upperBounds([10, 20, 20, 30], [20, 5, 99]); // => new Uint32Array([3, 0, 4])
 * ```
 */
export function upperBounds(
  v: ReadonlySlice<Sortable>,
  targets: ReadonlySlice<Sortable>,
  order?: Order,
): Uint32Array {
  return boundsOf(v, targets, order, "upper");
}

function boundsOf(
  v: unknown,
  targets: unknown,
  order: Order | undefined,
  wanted: "lower" | "upper",
): Uint32Array {
  const array = checkSlice(v);
  if (!isSlice(targets)) reject("targets", "an array or a typed array", targets);
  const list = checkSlice(targets);
  const checked = checkOrder(order);
  const bounds = new Uint32Array(list.length);
  if (!accelerators.searchAll(array, list, checked, wanted === "upper", bounds)) {
    for (let i = 0; i < bounds.length; i++) bounds[i] = searchInOrder(array, list[i], checked, wanted);
  }
  return bounds;
}
