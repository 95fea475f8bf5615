/**
 * Whether `[start, end)` of the range `[lo, hi)` is sorted, with nothing greater before it and nothing
 * smaller after it. A frozen array for which this holds need not change.
 */
export function isArranged(
  lo: number,
  hi: number,
  start: number,
  end: number,
  compareAt: (i: number, j: number) => number,
): boolean {
  for (let i = lo; i < hi; i++) {
    if (i !== start && (i < start ? compareAt(i, start) : compareAt(Math.min(i, end) - 1, i)) > 0)
      return false;
  }
  return true;
}
