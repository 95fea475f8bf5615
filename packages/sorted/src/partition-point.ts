import { checkSlice, reject } from "@x/core-kernels/internal";
import { middleOf } from "./search.js";
import type { ReadonlySlice } from "./types.js";

/**
 * The number of leading elements for which `predicate` is true, in a `v` where all those come first. O(log n), and
 * within 0 to n on any input.
 *
 * @param v - An array or a typed array, whose elements that pass `predicate` come before those that do not.
 * @param predicate - `(element, index) => boolean`: whether the element belongs to the first part.
 * @throws `TypeError` for a bad argument, or a predicate that returns a promise.
 * @example
 * ```ts
 * import { partitionPoint } from "@x/sorted";
 *
 * partitionPoint([1, 2, 3, 5, 8], (x) => x < 5); // => 3
 * ```
 */
export function partitionPoint<V extends ReadonlySlice>(
  v: V,
  predicate: (element: V[number], index: number) => unknown,
): number {
  const array = checkSlice(v);
  if (typeof predicate !== "function") reject("predicate", "a function", predicate);
  let lo = 0;
  for (let hi = array.length; lo < hi; ) {
    const mid = middleOf(lo, hi);
    const passes = predicate(array[mid], mid);
    if (typeof passes === "object" && (passes as Promise<unknown> | null)?.then)
      reject("predicate's result", "a boolean, not a promise", passes);
    if (passes) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}
