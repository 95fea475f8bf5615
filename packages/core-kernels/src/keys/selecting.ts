import { partialSort } from "../kernels/partial-sort.js" with { copyFolder: "private" };
import type { CompareAt } from "./comparing.js";

/** Puts into `[start, end)` of `positions` what a stable sort would, and partitions them there. O(n + k log k). */
export function selectByComparing(
  positions: number[],
  compareAt: CompareAt,
  start: number,
  end: number,
): void {
  const stably: CompareAt = (i, j) => compareAt(i, j) || i - j;
  partialSort(positions, start, end, stably, (_positions, lo, hi) => {
    const sorted = positions.slice(lo, hi).sort(stably);
    for (let i = lo; i < hi; i++) positions[i] = sorted[i - lo];
  });
}
