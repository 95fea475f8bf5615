// Sorts that gain from order already in the input. Each copy of this module serves one comparison.
import { looksPresorted } from "../presorted.js";
import type { Column } from "./column.js";
import { type IsBefore, mergeSort } from "./merge-sort.js";

/** Up to this length, merging is cheaper than a radix sort on any input. */
const MERGE_LENGTH = 48;

/** The length of the run that the keys start with; negated if each of its keys is strictly before the last. */
export function firstRun(column: Column, isBefore: IsBefore, length: number): number {
  const falling = isBefore(column, 1, 0);
  let end = 2;
  while (end < length && isBefore(column, end, end - 1) === falling) end++;
  return falling ? -end : end;
}

/**
 * Merges, and returns true, if the input is short or seems to consist of long runs.
 *
 * @param known - The length of its first run.
 */
export function mergeIfCheap(
  column: Column,
  isBefore: IsBefore,
  positions: Uint32Array,
  spare: Uint32Array,
  length: number,
  known: number,
): boolean {
  if (length > MERGE_LENGTH && (column.compare || !looksPresorted(column, isBefore, length))) return false;
  mergeSort(column, isBefore, positions, spare, 0, length, length, known);
  return true;
}
