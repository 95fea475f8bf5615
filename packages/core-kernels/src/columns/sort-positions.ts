import { identity } from "../arrays/permute.js";
import { type Column, isBefore, type Level } from "./column.js";
import type { IsBefore } from "./merge-sort.js";
import { withColumns } from "./read-columns.js";
import { firstRun as firstRunOfNumbers, mergeIfCheap as mergeNumbers } from "./runs.js" with {
  copy: "numbers",
};
import { firstRun as firstRunOfStrings, mergeIfCheap as mergeStrings } from "./runs.js" with {
  copy: "strings",
};
import { firstRun, mergeIfCheap } from "./runs.js";
import { sortColumn } from "./sort-column.js";

function numberBefore({ numbers }: Column, i: number, j: number): boolean {
  return numbers[i] < numbers[j];
}

function stringBefore(column: Column, i: number, j: number): boolean {
  const strings = column.values as string[];
  return column.sign > 0 ? strings[i] < strings[j] : strings[j] < strings[i];
}

/** A comparison, with the copy of the merge sort that meets no other. */
interface Merger {
  before: IsBefore;
  firstRun: typeof firstRun;
  mergeIfCheap: typeof mergeIfCheap;
}

const forNumbers: Merger = { before: numberBefore, firstRun: firstRunOfNumbers, mergeIfCheap: mergeNumbers };
const forStrings: Merger = { before: stringBefore, firstRun: firstRunOfStrings, mergeIfCheap: mergeStrings };
const forAnyKeys: Merger = { before: isBefore, firstRun, mergeIfCheap };

function mergerFor({ next, mixed, compare, values }: Column): Merger {
  if (next || mixed || compare) return forAnyKeys;
  return values ? (typeof values[0] === "string" ? forStrings : forAnyKeys) : forNumbers;
}

/** The positions of `items` in stable sorted order, or `undefined` where that is the order they have. */
export function sortPositions<T>(items: T[], levels: Level<T>[]): Uint32Array | undefined {
  const { length } = items;
  if (length < 2 || !levels.length) return undefined;
  return withColumns(items, levels, (column) => {
    const merger = mergerFor(column);
    const run = merger.firstRun(column, merger.before, length);
    if (run === length) return undefined;
    const order = identity(length);
    if (run === -length) return order.reverse();
    const spare = new Uint32Array(length);
    if (!merger.mergeIfCheap(column, merger.before, order, spare, length, Math.abs(run)))
      sortColumn(column, order, 0, length);
    return order;
  });
}
