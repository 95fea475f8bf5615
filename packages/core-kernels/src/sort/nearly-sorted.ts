// The short way for a sorted table that has been edited, turned around, added to, or joined to another.

import { borrow } from "../arrays/scratch.js";
import { compareRows, isRowBefore, type KeyColumn } from "../order/column.js";
import { mergePositions, mergeRuns } from "./merge-positions.js";
import { countUp } from "./radix-order.js";

/**
 * Fills `positions` with the sorted order, in one or two comparisons per row. False, with `positions` overwritten, as soon as
 * that does not suffice.
 */
export function sortIfNearlySorted(columns: KeyColumn[], positions: Uint32Array): boolean {
  const { length } = positions;
  const firstRun = endOfRisingRun(columns, 0);
  const isSorted = firstRun === length;
  if (!isSorted && sortIfFewStrays(columns, positions, firstRun)) return true;
  if (!isSorted && endOfRisingRun(columns, firstRun) < length) return false;
  countUp(positions);
  if (!isSorted) mergeRuns(columns, 0, positions, 0, firstRun, length, borrow(Uint32Array, firstRun));
  return true;
}

/** Where the rows from `start` on first fall. If the first column holds numbers alone, those decide most pairs without a call. */
function endOfRisingRun(columns: KeyColumn[], start: number): number {
  const { length, kinds, numbers, others, order } = columns[0];
  const hasNumbersAlone = !!numbers && !kinds && !others;
  const sign = order.descending ? -1 : 1;
  for (let end = start + 1; end < length; end++) {
    const rise = hasNumbersAlone ? sign * (numbers[end] - numbers[end - 1]) : 0;
    if (!(rise > 0) && (rise < 0 || compareRows(columns, hasNumbersAlone ? 1 : 0, end - 1, end) > 0))
      return end;
  }
  return length;
}

/** Cook and Kim's sort: it keeps the rows that are in order, sorts the few others, and inserts those. The first `rising` rows rise. */
function sortIfFewStrays(columns: KeyColumn[], positions: Uint32Array, rising: number): boolean {
  const { length } = positions;
  const maxStrays = Math.min(length / 16, 4 * Math.sqrt(length));
  const isFalling = rising < length / 2 && isRowBefore(columns, 0, length - (length >> 2), length >> 2);
  const dropped: number[] = [];
  let kept = 0;
  for (let i = 0; i < length; i++) {
    const position = isFalling ? length - 1 - i : i;
    if (!kept || (i < rising && !isFalling) || isRowBefore(columns, 0, positions[kept - 1], position))
      positions[kept++] = position;
    // Either row of a pair that falls may be the one out of place.
    else if (dropped.push(positions[--kept], position) > maxStrays) return false;
  }
  insertStrays(columns, positions, kept, new Uint32Array(dropped));
  return true;
}

function insertStrays(columns: KeyColumn[], positions: Uint32Array, kept: number, strays: Uint32Array): void {
  mergePositions(columns, 0, strays, 0, strays.length);
  for (let left = strays.length; left; left--) {
    let lo = 0;
    for (let hi = kept; lo < hi; ) {
      const mid = (lo + hi) >>> 1;
      if (isRowBefore(columns, 0, positions[mid], strays[left - 1])) lo = mid + 1;
      else hi = mid;
    }
    positions.copyWithin(lo + left, lo, kept);
    kept = lo;
    positions[lo + left - 1] = strays[left - 1];
  }
}
