// Rows that are in order already, or nearly, need no radix sort.
import { scratch } from "../../arrays/scratch.js";
import { type Column, comparatorsOf } from "../../order/column.js";
import { sortIfNearlySorted } from "../../plain/nearly-sorted.js";
import { positionsUpTo } from "../../plain/order.js";

/** Pairs of neighbours that are tried, before all are. */
const SAMPLES = 16;

/** Fills `positions` with the sorted order and returns true, if few rows are out of place. */
export function orderIfPresorted(columns: Column[], positions: Uint32Array): boolean {
  // Typed arrays are quicker to sort than to compare.
  if (columns.some(({ lanes }) => lanes)) return false;
  const [compare] = comparatorsOf(columns);
  const step = Math.floor(positions.length / (SAMPLES + 1));
  let falls = 0;
  for (let i = 1; i <= SAMPLES; i++) {
    falls += +(compare(i * step - 1, i * step) > 0);
    if (falls > 1 && i - falls > 1) return false;
  }
  if (!areRisingNumbers(columns)) return sortIfNearlySorted(positions, compare);
  positionsUpTo(positions.length, positions);
  return true;
}

/** Whether the columns hold numbers alone, and are in order. A column at a time, that takes no call for each row. */
function areRisingNumbers(columns: Column[]): boolean {
  const rises = scratch(Uint8Array, columns[0].length);
  return columns.every(({ kinds, numbers, others, order }) => {
    if (!numbers || kinds || others) return false;
    const sign = order.descending ? -1 : 1;
    for (let i = 1; i < numbers.length; i++) {
      const step = rises[i] || sign * (numbers[i] - numbers[i - 1]);
      if (step < 0) return false;
      rises[i] = +(step > 0);
    }
    return true;
  });
}
