// The stable sort by a comparator, of a private array. A comparator that throws may leave that array without some elements.

import { interpret } from "../order/comparator.js";
import type { Comparator } from "../types.js";

/** A merge sort. O(n log n) at worst, and O(n) on sorted and on strictly reversed input. */
export function mergeSort<T>(v: T[], compare: Comparator<T>): void {
  if (v.length < 2) return;
  const isFalling = isBefore(compare, v[1], v[0]);
  let run = 2;
  while (run < v.length && isBefore(compare, v[run], v[run - 1]) === isFalling) run++;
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
  if (count > 1 && !isBefore(compare, v[mid], v[mid - 1])) return;
  for (let i = 0; i < count; i++) spare[i] = v[lo + i];
  for (let left = 0, right = mid, to = lo; left < count; to++)
    v[to] = right < hi && isBefore(compare, v[right], spare[left]) ? v[right++] : spare[left++];
}

/** `isLess` of ./access.ts. The call of `compare` has to stand in this module, so that each copy of it can inline its own. */
function isBefore<T>(compare: Comparator<T>, a: T, b: T): boolean {
  const result = compare(a, b);
  return (
    (typeof result === "number" && !Number.isNaN(result) ? result : interpret(result, compare, a, b)) < 0
  );
}
