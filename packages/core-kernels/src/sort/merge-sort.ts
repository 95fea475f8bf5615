// The stable sort by a comparator, of a private array. A comparator that throws may leave that array without some elements.

import { checkResult } from "../checks.js";
import type { Comparator } from "../types.js";

/** A merge sort. O(n log n) at worst, and O(n) on sorted and on strictly reversed input. */
export function mergeSort<T>(v: T[], compare: Comparator<T>): void {
  if (v.length < 2) return;
  const isFalling = checkResult(compare(v[1], v[0])) < 0;
  let run = 2;
  while (run < v.length && checkResult(compare(v[run], v[run - 1])) < 0 === isFalling) run++;
  if (isFalling && run === v.length) v.reverse();
  else sortHalves(v, 0, v.length, compare, v.slice(0, v.length >> 1), isFalling ? 0 : run);
}

/** Sorts two or more elements. Those before `sorted` are in order already. */
function sortHalves<T>(
  v: T[],
  lo: number,
  hi: number,
  compare: Comparator<T>,
  spare: T[],
  sorted: number,
): void {
  if (hi <= sorted) return;
  const mid = (lo + hi) >>> 1;
  const count = mid - lo;
  if (count > 1) sortHalves(v, lo, mid, compare, spare, sorted);
  if (hi - mid > 1) sortHalves(v, mid, hi, compare, spare, sorted);
  if (count > 1 && !(checkResult(compare(v[mid], v[mid - 1])) < 0)) return;
  for (let i = 0; i < count; i++) spare[i] = v[lo + i];
  for (let left = 0, right = mid, to = lo; left < count; to++)
    v[to] = right < hi && checkResult(compare(v[right], spare[left])) < 0 ? v[right++] : spare[left++];
}
