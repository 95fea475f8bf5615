import type { CompareRows } from "../order/column.js";

/** Up to this length, insertion costs less than merging. */
const SMALL_LENGTH = 12;

/** Sorts `positions[lo..hi)` by comparing their rows. O(n log n), and O(n) on sorted input. */
export function mergeSort(positions: Uint32Array, lo: number, hi: number, compare: CompareRows): void {
  if (hi - lo <= SMALL_LENGTH) {
    for (let i = lo + 1; i < hi; i++) {
      const position = positions[i];
      let at = i;
      for (; at > lo && compare(position, positions[at - 1]) < 0; at--) positions[at] = positions[at - 1];
      positions[at] = position;
    }
    return;
  }
  const mid = (lo + hi) >>> 1;
  mergeSort(positions, lo, mid, compare);
  mergeSort(positions, mid, hi, compare);
  if (compare(positions[mid - 1], positions[mid]) < 0) return;
  const first = positions.slice(lo, mid);
  for (let left = 0, right = mid, to = lo; left < first.length; to++) {
    const takesRight = right < hi && compare(positions[right], first[left]) < 0;
    positions[to] = takesRight ? positions[right++] : first[left++];
  }
}
