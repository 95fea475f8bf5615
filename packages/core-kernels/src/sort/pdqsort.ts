import type { Comparator, Indexed } from "../types.js";
import { isLess, read, swap } from "./access.js";
import { heapsort } from "./heapsort.js";
import { insertionSort } from "./insertion-sort.js";
import { partition } from "./partition.js";
import { choosePivot } from "./pivot.js";

/** Sorts `v[lo..hi)`. */
export type RangeSort = <T>(v: Indexed<T>, lo: number, hi: number, compare: Comparator<T>) => void;

/** Up to this length, insertion costs less than another partition. */
const SMALL_LENGTH = 10;

/** Sorts `v[lo..hi)` in place. O(n log n) at worst, and O(n) on one run. */
export function sortRange<T>(v: Indexed<T>, lo: number, hi: number, compare: Comparator<T>): void {
  if (!sortIfRun(v, lo, hi, compare)) quicksort(v, lo, hi, compare, SMALL_LENGTH, insertionSort);
}

/** Whether the range never falls or, with `falling` 1, never rises. Moves nothing. */
export function isRun<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  compare: Comparator<T>,
  falling: 0 | 1,
): boolean {
  for (let i = lo + 1; i < hi; i++) {
    if (isLess(compare, read(v, i - falling), read(v, i - 1 + falling))) return false;
  }
  return true;
}

/** If the range is one run, in either direction, leaves it sorted and returns true. */
export function sortIfRun<T>(v: Indexed<T>, lo: number, hi: number, compare: Comparator<T>): boolean {
  if (isRun(v, lo, hi, compare, 0)) return true;
  if (!isRun(v, lo, hi, compare, 1)) return false;
  for (let i = lo, j = hi - 1; i < j; i++, j--) swap(v, i, j);
  return true;
}

/**
 * Pattern-defeating quicksort (Peters), which leaves ranges of up to `smallLength` to `sortSmall`.
 * As in ipnsort, a pivot from √n samples takes the place of shuffling after a bad one. Only swaps,
 * so a comparator that throws loses nothing.
 *
 * @param badLeft - Lopsided partitions allowed before heapsort takes over.
 * @param hasFloor - Whether `v[lo - 1]` is an earlier pivot, and so no greater than anything in the range.
 */
export function quicksort<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  compare: Comparator<T>,
  smallLength: number,
  sortSmall: RangeSort,
  badLeft: number = 32 - Math.clz32(hi - lo),
  hasFloor = false,
): void {
  while (hi - lo > smallLength && badLeft > 0) {
    const eighth = (hi - lo) >>> 3;
    swap(v, lo, choosePivot(v, lo, hi - lo, compare));
    // A pivot equal to the floor is the least value, and all its copies can be dropped at once.
    const dropEqual = hasFloor && !isLess(compare, read(v, lo - 1), read(v, lo));
    const mid = partition(v, lo, hi, compare, dropEqual);
    if (mid - lo < eighth || (hi - mid < eighth && !dropEqual)) badLeft--;
    if (!dropEqual) quicksort(v, lo, mid, compare, smallLength, sortSmall, badLeft, hasFloor);
    lo = mid + 1;
    hasFloor = true;
  }
  (hi - lo > smallLength ? heapsort : sortSmall)(v, lo, hi, compare);
}
