import { compareRows, type KeyColumn } from "../order/column.js";

/** For each place of a sorted order, writes 1 if a group of ties in the columns from `depth` on starts there. */
export function markTies(
  columns: KeyColumn[],
  depth: number,
  positions: Uint32Array,
  starts: Uint8Array,
): void {
  for (let i = 0; i < starts.length; i++) {
    if (!starts[i] && (!i || compareRows(columns, depth, positions[i - 1], positions[i]))) starts[i] = 1;
  }
}
