import { scratch } from "../arrays/scratch.js";
import type { CompareRows } from "../order/column.js";
import { insertPositions } from "./insert-positions.js";

/** Up to this length, insertion costs less than merging. */
const SMALL_LENGTH = 12;

/** Sorts `positions[lo..hi)` by comparing their rows. O(n log n), and O(n) on sorted input. */
export function mergePositions(
  positions: Uint32Array,
  lo: number,
  hi: number,
  compare: CompareRows,
  spare?: Uint32Array,
): void {
  if (hi - lo <= SMALL_LENGTH) {
    insertPositions(positions, lo, hi, compare);
    return;
  }
  const mid = (lo + hi) >>> 1;
  spare ??= scratch(Uint32Array, mid - lo);
  mergePositions(positions, lo, mid, compare, spare);
  mergePositions(positions, mid, hi, compare, spare);
  if (compare(positions[mid - 1], positions[mid]) < 0) return;
  for (let i = lo; i < mid; i++) spare[i - lo] = positions[i];
  for (let left = 0, right = mid, to = lo; to < right; to++) {
    const takesRight = right < hi && compare(positions[right], spare[left]) < 0;
    positions[to] = takesRight ? positions[right++] : spare[left++];
  }
}
