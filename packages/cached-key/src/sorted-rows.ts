import {
  type CheckedLevel,
  columnsOf,
  orderColumns,
  pick,
  scratch,
  snapshot,
} from "@x/core-kernels/internal";

/** A new array of what `items` yields, sorted stably. */
export function toSortedByLevels<T>(items: Iterable<T>, levels: CheckedLevel[]): T[] {
  const rows = snapshot(items);
  const positions = orderColumns(columnsOf(rows, levels), scratch(Uint32Array, rows.length));
  return pick(rows, positions, 0, rows.length);
}
