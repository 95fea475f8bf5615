import type { CheckedLevel } from "../order/levels.js";
import { partialSort } from "./partial-sort.js";
import { compareAt, positionsUpTo, readColumns } from "./stable-order.js";

/**
 * Positions of `items` whose non-empty `[start, end)` is that of a stable sort, with the earlier ones before it and
 * the later ones after. O(n + k log k). With fewer than two items no key is called.
 */
export function selectedOrder<T>(
  items: T[],
  levels: CheckedLevel<T>[],
  start: number,
  end: number,
): number[] {
  const positions = positionsUpTo(items.length);
  if (items.length < 2) return positions;
  const columns = readColumns(items, levels);
  // The earlier position wins a tie, which makes the selection stable.
  selectPositions(positions, (i, j) => compareAt(columns, i, j) || i - j, start, end);
  return positions;
}

/** Puts into `[start, end)` of `positions` what a sort would, and partitions them there. */
export function selectPositions(
  positions: number[],
  compare: (i: number, j: number) => number,
  start: number,
  end: number,
): void {
  partialSort(positions, start, end, compare, (_positions, lo, hi) => {
    const sorted = positions.slice(lo, hi).sort(compare);
    for (let i = lo; i < hi; i++) positions[i] = sorted[i - lo];
  });
}

/** Whether `[start, end)` is where `positions` would put it, with the same elements before it. */
export function isInPlace(positions: ArrayLike<number>, start: number, end: number): boolean {
  for (let i = end - 1; i >= 0; i--) if (i < start ? positions[i] >= start : positions[i] !== i) return false;
  return true;
}
