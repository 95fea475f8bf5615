import { checkSlice } from "./arrays/check-slice.js";
import { checkComparator } from "./checks.js";
import { sortByLevels } from "./jobs/key-sort.js";
import { sortNaturally, sortRangeBy } from "./jobs/unstable-sort.js";
import { checkLevels } from "./order/levels.js";
import { checkOrder } from "./order/options.js";
import type { Comparator, KeyOrder, Keys, Order, Slice, Sortable } from "./types.js";

/**
 * Sorts `v` in place in natural order, and returns it. Ties may be reordered. O(n log n) at worst, with
 * O(n) scratch. On a typed array the result is that of `v.sort()`.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go.
 * @throws `TypeError` for an element outside natural order or a bad argument; `v` is then untouched.
 * @example
 * ```ts
 * import { sortUnstable } from "@x/core-kernels";
 *
 * sortUnstable([9, NaN, 10, null, 1], { descending: true }); // => [10, 9, 1, NaN, null]
 * ```
 */
export function sortUnstable<V extends Slice<Sortable>>(v: V, order?: Order): V {
  sortNaturally(checkSlice(v), checkOrder(order));
  return v;
}

/**
 * Sorts `v` in place by a comparator, and returns it. Ties may be reordered. O(n log n) at worst, with
 * O(log n) extra memory on a plain array. Whatever `compare` does, no element is lost.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * @throws `TypeError` for a bad argument, or a result that is neither a number nor a bigint.
 * @example
 * ```ts
 * import { sortUnstableBy } from "@x/core-kernels";
 *
 * sortUnstableBy(["ccc", "a", "bb"], (a, b) => a.length - b.length); // => ["a", "bb", "ccc"]
 * ```
 */
export function sortUnstableBy<V extends Slice>(v: V, compare: Comparator<V[number]>): V {
  const array = checkSlice(v);
  checkComparator(compare);
  sortRangeBy(array, 0, array.length, compare);
  return v;
}

/**
 * Sorts `v` in place by a key that is computed once per element, and returns it. Ties may be reordered.
 * O(n log n) at worst, with O(n) scratch. If a key throws, `v` is untouched.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order. Beside levels, it gives
 * their defaults.
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { sortUnstableByKey } from "@x/core-kernels";
 *
 * sortUnstableByKey([-3, 1, 2], (x) => Math.abs(x)); // => [1, 2, -3]
 * ```
 */
export function sortUnstableByKey<V extends Slice, K = any>(
  v: V,
  keys: Keys<V[number], K>,
  order?: KeyOrder<K>,
): V {
  const array = checkSlice(v);
  sortByLevels(array, checkLevels(keys, order));
  return v;
}
