// Rows that are in order already, or nearly, need no radix sort.

import { scratch } from "../../arrays/scratch.js";
import { type KeyColumn, rowComparator } from "../../order/column.js";
import { sortIfNearlySorted } from "../../sort/nearly-sorted.js";

/** Past so many suspects, and one in four rows, the table is most likely in no order at all. */
const MIN_SUSPECTS = 2;

/** Fills `positions` with the sorted order and returns true, if few rows are out of place. */
export function orderIfPresorted(columns: KeyColumn[], positions: Uint32Array): boolean {
  return sortIfNearlySorted(positions, rowComparator(columns), (isFalling) => suspectsOf(columns, isFalling));
}

/**
 * For columns of numbers alone, marks each row that some column puts out of order with the one before. Those are rare,
 * so a column at a time that takes no call and no wrong guess of a branch. Reversing would turn a tie around.
 */
function suspectsOf(columns: KeyColumn[], isFalling: boolean): Uint8Array | undefined {
  if (columns.some(({ kinds, numbers, others }) => !numbers || kinds || others)) return undefined;
  const suspects = scratch(Uint8Array, columns[0].length);
  const gap = isFalling ? Number.MIN_VALUE : 0;
  const first = columns[0].numbers as Float64Array;
  for (const { numbers, order, length } of columns) {
    const values = numbers as Float64Array;
    const sign = order.descending === isFalling ? 1 : -1;
    for (let i = 1, count = 0; i < length; i++) {
      if ((values !== first && first[i] !== first[i - 1]) || sign * (values[i] - values[i - 1]) >= gap)
        continue;
      if (++count > MIN_SUSPECTS + (i >> 2)) return undefined;
      suspects[isFalling ? length - i : i] = 1;
    }
  }
  return suspects;
}
