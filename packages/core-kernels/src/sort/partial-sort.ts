import type { Comparator, Indexed } from "../types.js";
import { isLess, read } from "./access.js";
import { quickselect } from "./quickselect.js";

/** Selects both ends of the non-empty `[start, end)` within `[lo, hi)`, and sorts what lies between. */
export function selectRange<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  start: number,
  end: number,
  compare: Comparator<T>,
  sort: (v: Indexed<T>, lo: number, hi: number, compare: Comparator<T>) => void,
): void {
  // The cut that drops more goes first, which leaves less for the second.
  if (start - lo > hi - end) {
    quickselect(v, lo, hi, compare, start);
    lo = ++start;
  }
  if (start < end && end < hi) {
    quickselect(v, lo, hi, compare, --end);
    hi = end;
  }
  if (lo < start && start < end) quickselect(v, lo, hi, compare, start++);
  sort(v, start, end, compare);
}

/**
 * Whether `[start, end)` of the range `[lo, hi)` is sorted, with nothing greater before it and nothing
 * smaller after it. A frozen array for which this holds need not change.
 */
export function isArranged<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  start: number,
  end: number,
  compare: Comparator<T>,
): boolean {
  for (let i = lo; i < hi; i++) {
    const earlier = i < start ? i : Math.min(i, end) - 1;
    if (i !== start && isLess(compare, read(v, Math.max(i, start)), read(v, earlier))) return false;
  }
  return true;
}
