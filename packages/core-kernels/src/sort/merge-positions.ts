// Sorts `positions[lo..hi)` by comparing their rows in the columns from `depth` on.

import { borrow, withScratch } from "../arrays/scratch.js";
import { isRowBefore, type KeyColumn } from "../order/column.js";

/** Up to this length, insertion costs no more comparisons than merging. */
const SMALL_LENGTH = 4;

/** For a short range. */
export function insertPositions(
  columns: KeyColumn[],
  depth: number,
  positions: Uint32Array,
  lo: number,
  hi: number,
): void {
  for (let i = lo + 1; i < hi; i++) {
    const position = positions[i];
    let at = i;
    for (; at > lo && isRowBefore(columns, depth, position, positions[at - 1]); at--)
      positions[at] = positions[at - 1];
    positions[at] = position;
  }
}

/** O(n log n), and O(n) on sorted input. */
export function mergePositions(
  columns: KeyColumn[],
  depth: number,
  positions: Uint32Array,
  lo: number,
  hi: number,
): void {
  withScratch(() => mergeHalves(columns, depth, positions, lo, hi, borrow(Uint32Array, (hi - lo) >>> 1)));
}

function mergeHalves(
  columns: KeyColumn[],
  depth: number,
  positions: Uint32Array,
  lo: number,
  hi: number,
  spare: Uint32Array,
): void {
  if (hi - lo <= SMALL_LENGTH) {
    insertPositions(columns, depth, positions, lo, hi);
    return;
  }
  const mid = (lo + hi) >>> 1;
  mergeHalves(columns, depth, positions, lo, mid, spare);
  mergeHalves(columns, depth, positions, mid, hi, spare);
  if (isRowBefore(columns, depth, positions[mid], positions[mid - 1]))
    mergeRuns(columns, depth, positions, lo, mid, hi, spare);
}

/** Merges the sorted `[lo, mid)`, for which `spare` has room, with the sorted `[mid, hi)`. */
export function mergeRuns(
  columns: KeyColumn[],
  depth: number,
  positions: Uint32Array,
  lo: number,
  mid: number,
  hi: number,
  spare: Uint32Array,
): void {
  for (let i = lo; i < mid; i++) spare[i - lo] = positions[i];
  for (let left = 0, right = mid, to = lo; to < right; to++) {
    const takesRight = right < hi && isRowBefore(columns, depth, positions[right], spare[left]);
    positions[to] = takesRight ? positions[right++] : spare[left++];
  }
}
