import { checkSlice } from "./arrays/check-slice.js";
import { elementAt } from "./arrays/kinds.js";
import { checkComparator, checkPosition, checkRange } from "./checks.js";
import { selectInRange } from "./jobs/selection.js";
import { sortRangeBy } from "./jobs/unstable-sort.js";
import type { Comparator, Slice } from "./types.js";

/**
 * Sorts `v[start..end)` in place and touches nothing outside it. Unstable. O(n log n) at worst, and
 * O(n) on sorted, reversed and all-equal input. Whatever `compare` does, no element is lost.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * @param start - The first position of the range; by default 0.
 * @param end - The position after the range; by default the length of `v`.
 * @throws `RangeError` for a range outside `v`; `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { pdqsort } from "@x/core-kernels";
 *
 * pdqsort([9, 3, 1, 2, 0], (a, b) => a - b, 1, 4); // => [9, 1, 2, 3, 0]
 * ```
 */
export function pdqsort<V extends Slice>(v: V, compare: Comparator<V[number]>, start = 0, end?: number): V {
  const array = checkSlice(v);
  checkComparator(compare);
  if (end === undefined) end = array.length;
  checkRange(start, end, array.length);
  sortRangeBy(array, start, end, compare);
  return v;
}

/**
 * Puts at `index` the element that a sort of `v[start..end)` would, with nothing greater before it and
 * nothing smaller after it in that range, and returns it. O(n) at worst.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param index - A position in the sorted order, from 0.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * @param start - The first position of the range; by default 0.
 * @param end - The position after the range; by default the length of `v`.
 * @throws `RangeError` for an index outside the range or a range outside `v`; `TypeError` for an
 * argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { select } from "@x/core-kernels";
 *
 * select([9, 3, 1, 2, 0], 1, (a, b) => a - b, 1, 4); // => 1
 * ```
 */
export function select<V extends Slice>(
  v: V,
  index: number,
  compare: Comparator<V[number]>,
  start = 0,
  end?: number,
): V[number] {
  const array = checkSlice(v);
  checkComparator(compare);
  if (end === undefined) end = array.length;
  checkRange(start, end, array.length);
  checkPosition("index", index, start, end - 1);
  selectInRange(array, start, end, compare, index);
  return elementAt(array, index);
}
