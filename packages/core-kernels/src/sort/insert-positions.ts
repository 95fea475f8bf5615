import type { CompareRows, KeyColumn } from "../order/column.js";

/**
 * Sorts a short `positions[lo..hi)` by insertion.
 *
 * @param first - The column that `compare` starts with. If it holds numbers alone, only their ties cost a call.
 */
export function insertPositions(
  positions: Uint32Array,
  lo: number,
  hi: number,
  compare: CompareRows,
  first?: KeyColumn,
): void {
  const numbers = first?.kinds ? undefined : first?.numbers;
  const sign = first?.order.descending ? -1 : 1;
  for (let i = lo + 1; i < hi; i++) {
    const position = positions[i];
    let at = i;
    for (; at > lo; at--) {
      const before = positions[at - 1];
      const byNumber = numbers ? sign * (numbers[position] - numbers[before]) : 0;
      if ((byNumber || compare(position, before)) >= 0) break;
      positions[at] = before;
    }
    positions[at] = position;
  }
}
