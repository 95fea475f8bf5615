import type { Comparator, KeyOrder, Keys, Order, Slice, Sortable } from "@x/core-kernels";
import {
  arrange,
  arrangeBy,
  checkComparator,
  checkLevels,
  checkOrder,
  checkPosition,
  checkSlice,
  rangeOf,
  sortByLevels,
} from "@x/core-kernels/internal";

/**
 * Sorts only `[start, end)` of `v`, in place and in natural order, and returns `v`. Afterwards everything
 * before `start` ≤ the range ≤ everything from `end` on; an empty range inside `v` still partitions there.
 * Unstable. O(n + k log k) at worst, for k = end − start.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param start - The first position that is wanted of the sorted order, from 0.
 * @param end - The position after the last that is wanted.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go.
 * @throws `RangeError` for a range outside `v`; `TypeError` for an element outside natural order or a bad
 * argument.
 * @example
 * ```ts
 * import { partialSort } from "@x/partial-sort";
 *
 * partialSort([4, -5, 1, -3, 2], 1, 4); // => [-5, -3, 1, 2, 4]
 * ```
 */
export function partialSort<V extends Slice<Sortable>>(v: V, start: number, end: number, order?: Order): V {
  const array = checkSlice(v);
  const stop = endOfWork(array, start, end);
  const checked = checkOrder(order);
  if (stop) arrange(array, start, stop, checked);
  return v;
}

/**
 * Puts the elements that a sort by `compare` would have from `start` to `end` there, in order, and returns `v`.
 * O(n + k log k) at worst, with O(log n) extra memory on a plain array. Whatever `compare` does, no element is lost.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param start - The first position that is wanted of the sorted order, from 0.
 * @param end - The position after the last that is wanted.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * @throws `RangeError` for a range outside `v`; `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { partialSortBy } from "@x/partial-sort";
 *
 * partialSortBy([1, 4, 2, 5, 3], 0, 2, (a, b) => b - a).slice(0, 2); // => [5, 4]
 * ```
 */
export function partialSortBy<V extends Slice>(
  v: V,
  start: number,
  end: number,
  compare: Comparator<V[number]>,
): V {
  const array = checkSlice(v);
  const stop = endOfWork(array, start, end);
  checkComparator(compare);
  if (stop) arrangeBy(array, start, stop, compare);
  return v;
}

/**
 * Puts the elements that a sort by keys would have from `start` to `end` there, in order, and returns `v`.
 * O(n + k log k) at worst. If a key throws, `v` is untouched.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param start - The first position that is wanted of the sorted order, from 0.
 * @param end - The position after the last that is wanted.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order. Beside levels, it gives
 * their defaults.
 * @throws `RangeError` for a range outside `v`; `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { partialSortByKey } from "@x/partial-sort";
 *
 * partialSortByKey([-4, 1, -2, 5], 0, 2, (x) => Math.abs(x)).slice(0, 2); // => [1, -2]
 * ```
 */
export function partialSortByKey<V extends Slice, K = any>(
  v: V,
  start: number,
  end: number,
  keys: Keys<V[number], K>,
  order?: KeyOrder<K>,
): V {
  const array = checkSlice(v);
  const stop = endOfWork(array, start, end);
  const levels = checkLevels(keys, order);
  if (stop) sortByLevels(array, levels, rangeOf(start, stop));
  return v;
}

/**
 * Checks the range, and returns the end of the range to arrange, or 0 if there is nothing to do.
 * Partitioning at an empty range is selecting the element after it.
 */
function endOfWork(v: Slice, start: number, end: number): number {
  checkPosition("start", start, 0, v.length);
  checkPosition("end", end, start, v.length);
  return end > 0 && start < v.length ? Math.max(end, start + 1) : 0;
}
