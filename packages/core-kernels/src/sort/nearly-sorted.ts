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

/** Where the rows from `start` on first fall. The first two columns decide most pairs without a call, if they hold numbers alone. */
export function endOfRisingRun(columns: KeyColumn[], start: number): number {
  const { length } = columns[0];
  const first = numbersAlone(columns[0]);
  const second = first && numbersAlone(columns[1]);
  const decided = second ? 2 : first ? 1 : 0;
  const firstSign = first && columns[0].order.descending ? -1 : 1;
  const secondSign = second && columns[1].order.descending ? -1 : 1;
  for (let end = start + 1; end < length; end++) {
    const rise = 2 * firstSign * riseAt(first, end) + secondSign * riseAt(second, end);
    if (rise < 0) return end;
    if (decided < columns.length && rise === 0 && compareRows(columns, decided, end - 1, end) > 0) return end;
  }
  return length;
}

function numbersAlone(column: KeyColumn | undefined): Float64Array | undefined {
  return column?.kinds || column?.others ? undefined : column?.numbers;
}

/** 1, 0 or -1. It takes no branch on the numbers, since no processor could predict which of them tie. */
function riseAt(numbers: Float64Array | undefined, i: number): number {
  return numbers === undefined ? 0 : +(numbers[i] > numbers[i - 1]) - +(numbers[i] < numbers[i - 1]);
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
