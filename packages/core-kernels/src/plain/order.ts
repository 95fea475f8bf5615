// The stable order of columns.
import { scratch } from "../arrays/scratch.js";
import { type Column, comparatorsOf } from "../order/column.js";
import { mergeSort } from "./merge-positions.js";

/** Part of a sort: `[start, end)` of the order, with the earlier rows before it and the later ones after. */
export interface Range {
  start: number;
  end: number;
  /** Takes the place of `mergeSort`, and sorts no more than it must. */
  select: typeof mergeSort;
}

/** The numbers from 0 to `length - 1`, in a new array or at the start of `positions`. */
export function positionsUpTo(length: number, positions: Uint32Array = new Uint32Array(length)): Uint32Array {
  for (let i = 0; i < length; i++) positions[i] = i;
  return positions;
}

/** The positions of the rows in stable sorted order. O(n log n) at worst; for a range of k, O(n + k log k). */
export function plainOrder(columns: Column[], range?: Range): Uint32Array {
  const { length } = columns[0];
  const positions = positionsUpTo(length, scratch(Uint32Array, length));
  (range?.select ?? mergeSort)(positions, 0, length, comparatorsOf(columns)[0]);
  return positions;
}

/** For each place of a sorted order, writes 1 if a group of ties starts there. */
export function markTies(columns: Column[], positions: Uint32Array, starts: Uint8Array): void {
  const [compare] = comparatorsOf(columns, () => 0);
  for (let i = 0; i < starts.length; i++)
    starts[i] ||= +(!i || compare(positions[i - 1], positions[i]) !== 0);
}
