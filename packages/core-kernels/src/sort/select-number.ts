// Selection among private numbers, none of which is `NaN`. With no comparator to distrust, it can be short and quick.
import type { Indexed } from "../types.js";

/** Passes over the input that quick pivots may take. A random median needs about three. */
const QUICK_PASSES = 8;
/** A median of medians starts from groups of so many. */
const GROUP = 5;

/** Puts at `index` what a sort of `v[lo..hi)` would, with nothing greater before it and nothing smaller after it. O(n). */
export function selectNumber(v: Indexed<number>, lo: number, hi: number, index: number): void {
  for (let budget = QUICK_PASSES * (hi - lo); hi - lo > 1 && index >= lo; budget -= hi - lo) {
    const a = v[lo];
    const b = v[hi - 1];
    const middle = v[lo + ((hi - lo) >> 1)];
    const pivot =
      budget < 0 && hi - lo > GROUP
        ? medianOfMedians(v, lo, hi)
        : Math.max(Math.min(a, b), Math.min(Math.max(a, b), middle));
    const border = moveToFront(v, lo, hi, pivot, false);
    if (index < border) hi = border;
    else if (border > lo && budget >= 0) lo = border;
    else lo = moveToFront(v, border, hi, pivot, true);
  }
}

/** Lomuto's partition, with no branch that a processor would have to predict. Returns where the front part ends. */
function moveToFront(v: Indexed<number>, lo: number, hi: number, pivot: number, withEqual: boolean): number {
  let border = lo;
  for (let i = lo; i < hi; i++) {
    const value = v[i];
    v[i] = v[border];
    v[border] = value;
    border += withEqual ? +(value <= pivot) : +(value < pivot);
  }
  return border;
}

/** The pivot of Blum, Floyd, Pratt, Rivest and Tarjan, which is never near either end. */
function medianOfMedians(v: Indexed<number>, lo: number, hi: number): number {
  let end = lo;
  for (let group = lo; group + GROUP <= hi; group += GROUP) {
    selectNumber(v, group, group + GROUP, group + 2);
    const median = v[group + 2];
    v[group + 2] = v[end];
    v[end++] = median;
  }
  const middle = lo + ((end - lo) >> 1);
  selectNumber(v, lo, end, middle);
  return v[middle];
}
