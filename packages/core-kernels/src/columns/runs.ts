// Sorts that gain from order already in the input. Each copy of this module serves one comparison.
import { looksPresorted } from "../presorted.js";
import type { Column } from "./column.js";
import { type IsBefore, mergeSort } from "./merge-sort.js";

/** Up to this length, merging is cheaper than a radix sort on any input. */
const MERGE_LENGTH = 48;
/** With triples that span a 64th of the input, more than about ten runs go to the radix sort. */
const STRIDE_SHIFT = 7;

/** 1 if the keys are in order, -1 if each is strictly before the one it follows, and otherwise 0. */
export function direction(column: Column, isBefore: IsBefore, length: number): number {
  const falling = isBefore(column, 1, 0);
  for (let i = 2; i < length; i++) if (isBefore(column, i, i - 1) !== falling) return 0;
  return falling ? -1 : 1;
}

/** Merges, and returns true, if the input is short or seems to consist of long runs. */
export function mergeIfCheap(
  column: Column,
  isBefore: IsBefore,
  positions: Uint32Array,
  spare: Uint32Array,
  length: number,
): boolean {
  if (
    length > MERGE_LENGTH &&
    (column.compare || !looksPresorted(column, isBefore, length, length >>> STRIDE_SHIFT || 1))
  )
    return false;
  mergeSort(column, isBefore, positions, spare, 0, length);
  return true;
}
