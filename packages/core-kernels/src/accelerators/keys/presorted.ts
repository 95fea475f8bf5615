// Rows that are in order already, or nearly, need no radix sort.
import { scratch } from "../../arrays/scratch.js";
import { type Column, rowComparator } from "../../order/column.js";
import { sortIfNearlySorted } from "../../plain/nearly-sorted.js";
import { positionsUpTo } from "../../plain/order.js";

/** Pairs of neighbours that are tried, before all are. */
const SAMPLES = 16;

/** Fills `positions` with the sorted order and returns true, if few rows are out of place. */
export function orderIfPresorted(columns: Column[], positions: Uint32Array): boolean {
  const compare = rowComparator(columns);
  const step = Math.floor(positions.length / (SAMPLES + 1));
  let falls = 0;
  for (let i = 1; i <= SAMPLES; i++) {
    falls += +(compare(i * step - 1, i * step) > 0);
    if (falls > 1 && i - falls > 1) return false;
  }
  const isFalling = falls > 1;
  if (!areNumbersInOrder(columns, isFalling)) return sortIfNearlySorted(positions, compare);
  positionsUpTo(positions.length, positions);
  if (isFalling) positions.reverse();
  return true;
}

/**
 * Whether the columns hold numbers alone, and are in order; or in the opposite order with no ties, which reversing would
 * turn around. A column at a time, that takes no call for each row.
 */
function areNumbersInOrder(columns: Column[], isFalling: boolean): boolean {
  const isDecided = scratch(Uint8Array, columns[0].length);
  const isInOrder = columns.every(({ kinds, numbers, others, order }) => {
    if (!numbers || kinds || others) return false;
    const sign = !order.descending === isFalling ? -1 : 1;
    for (let i = 1; i < numbers.length; i++) {
      const step = isDecided[i] || sign * (numbers[i] - numbers[i - 1]);
      if (step < 0) return false;
      isDecided[i] = +(step > 0);
    }
    return true;
  });
  return isInOrder && !(isFalling && isDecided.includes(0, 1));
}
