import { mergePositions } from "./merge-positions.js";
import { selectRange } from "./partial-sort.js";
import type { WantedRange } from "./radix-order.js";

/** The non-empty `[start, end)` of an order. Rows that have to be compared take O(n + k log k) for it. */
export function rangeOf(start: number, end: number): WantedRange {
  return {
    start,
    end,
    select(positions, lo, hi, compare) {
      const sort = (_positions: unknown, from: number, to: number): void =>
        mergePositions(positions, from, to, compare);
      selectRange(positions, lo, hi, Math.max(start, lo), Math.min(end, hi), compare, sort);
    },
  };
}

/** Whether `[start, end)` is where `positions` would put it, with the same elements before it. */
export function isInPlace(positions: Uint32Array, start: number, end: number): boolean {
  for (let i = end - 1; i >= 0; i--) if (i < start ? positions[i] >= start : positions[i] !== i) return false;
  return true;
}
