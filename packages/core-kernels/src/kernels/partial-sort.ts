import type { Comparator, Indexed } from "../arguments/types.js";
import { quickselect } from "./quickselect.js";

/** Selects both ends of the non-empty `[start, end)` within `[0, v.length)`, and sorts what lies between. */
export function partialSort<T>(
  v: Indexed<T>,
  start: number,
  end: number,
  compare: Comparator<T>,
  sort: (v: Indexed<T>, lo: number, hi: number, compare: Comparator<T>) => void,
): void {
  let lo = 0;
  let hi = v.length;
  // The cut that drops more goes first, which leaves less for the second.
  if (start > hi - end) {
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
