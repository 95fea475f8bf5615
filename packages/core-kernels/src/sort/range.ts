import { compareRows } from "../order/column.js";
import { mergePositions } from "./merge-positions.js";
import { selectRange } from "./partial-sort.js";

/** Part of a sort: `[start, end)` of the order, with the earlier rows before it and the later ones after. */
export interface WantedRange {
  start: number;
  end: number;
  /** Takes the place of `mergePositions`, and sorts no more than it must. */
  select: typeof mergePositions;
}

/** The non-empty `[start, end)` of an order. Rows that have to be compared take O(n + k log k) for it. */
export function rangeOf(start: number, end: number): WantedRange {
  return {
    start,
    end,
    select(columns, depth, positions, lo, hi) {
      const compare = (i: number, j: number): number => compareRows(columns, depth, i, j) || i - j;
      const sort = (_positions: unknown, from: number, to: number): void =>
        mergePositions(columns, depth, positions, from, to);
      selectRange(positions, lo, hi, Math.max(start, lo), Math.min(end, hi), compare, sort);
    },
  };
}

/** Whether `[start, end)` is where `positions` would put it, with the same elements before it. */
export function isInPlace(positions: Uint32Array, start: number, end: number): boolean {
  for (let i = end - 1; i >= 0; i--) if (i < start ? positions[i] >= start : positions[i] !== i) return false;
  return true;
}
