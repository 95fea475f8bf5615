// Compares keys that lie in columns: to find runs, and for what the kernel cannot finish.
import { compareInOrder, compareNested, Rank } from "../../order/natural.js";
import { type Column, hasOnly } from "./column.js";
import { putTogether } from "./tuples.js";

/** Compares the keys at two positions, column by column. Never `NaN`. */
export function compareAt(columns: Column[], i: number, j: number): number {
  for (let depth = 0; depth < columns.length; depth++) {
    const result = compareIn(columns[depth], i, j);
    if (result) return result;
  }
  return 0;
}

/**
 * Compares `count` rows from `from` on, each with the one before, a column at a time, which gives numbers a loop
 * without calls. A tie gives 0 or `NaN`.
 */
export function compareNeighbours(columns: Column[], from: number, count: number, steps: Float64Array): void {
  steps.fill(0, 0, count);
  for (const column of columns) {
    const { numbers } = column;
    const sign = column.order.descending ? -1 : 1;
    if (hasOnly(column, Rank.Number) && !column.others) {
      for (let i = 0; i < count; i++) steps[i] ||= sign * (numbers[from + i] - numbers[from + i - 1]);
    } else for (let i = 0; i < count; i++) steps[i] ||= compareIn(column, from + i, from + i - 1);
  }
}

function compareIn(column: Column, i: number, j: number): number {
  const { places, numbers, strings, others, order } = column;
  if (order.compare) return compareInOrder((others as unknown[])[i], (others as unknown[])[j], order);
  const sign = order.descending ? -1 : 1;
  if (!hasOnly(column, Rank.String)) {
    if (places[i] !== places[j]) return places[i] - places[j];
    if (numbers[i] !== numbers[j]) return numbers[i] < numbers[j] ? -sign : sign;
  }
  if (strings?.[i] !== undefined)
    return strings[i] < strings[j] ? -sign : strings[i] === strings[j] ? 0 : sign;
  return others ? sign * compareOthers(others, column.elements, i, j) : 0;
}

function compareOthers(others: unknown[], elements: unknown[][], i: number, j: number): number {
  const a = putTogether(others[i], elements, i);
  const b = putTogether(others[j], elements, j);
  // Only a huge bigint can tie with a key that is not among the others, and that is the nearest number.
  return a === b ? 0 : compareNested(a ?? Number(b), b ?? Number(a));
}
