import { giveBack, take } from "../pool.js";
import { type Column, isBefore, type Level, releaseColumns } from "./column.js";
import type { IsBefore } from "./merge-sort.js";
import { identity } from "./permute.js";
import { workspaces } from "./radix-sort.js";
import { readColumns } from "./read-columns.js";
import { firstRun as firstRunOfNumbers, mergeIfCheap as mergeNumbers } from "./runs.js" with {
  copy: "numbers",
};
import { firstRun as firstRunOfStrings, mergeIfCheap as mergeStrings } from "./runs.js" with {
  copy: "strings",
};
import { firstRun, mergeIfCheap } from "./runs.js";
import { sortColumn } from "./sort-column.js";
import { keepSpare } from "./spare-array.js";

/** The order of some items: their positions, or 1 for the order they have, or -1 for its reverse. */
export type Permutation = Uint32Array | number;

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

type Allocate = (length: number) => Uint32Array;

/** The stable sorted order of two or more keys, in an array from `allocate`. Releases their columns. */
export function orderOfKeys(column: Column, length: number, allocate: Allocate): Permutation {
  const merger = mergerFor(column);
  const run = merger.firstRun(column, merger.before, length);
  let order: Permutation = run < 0 ? -1 : 1;
  let compared = true;
  if (Math.abs(run) < length) {
    order = identity(length, allocate(length));
    const workspace = take(workspaces, length);
    compared = merger.mergeIfCheap(column, merger.before, order, workspace.spare, length, Math.abs(run));
    giveBack(workspaces, workspace);
    if (!compared) sortColumn(column, order, 0, length);
  }
  // Strings get numbers only in a radix sort.
  releaseColumns(column, merger !== forStrings || !compared);
  return order;
}

/** The stable sorted order of `items`, in an array from `allocate`. With fewer than two items no key is called. */
export function sortedOrder<T>(
  items: T[],
  levels: Level<T>[],
  allocate: Allocate,
  begun?: Column,
): Permutation {
  const { length } = items;
  if (length < 2 || !levels.length) return 1;
  const column = readColumns(items, levels, begun);
  const { values } = column;
  const order = orderOfKeys(column, length, allocate);
  if (values) keepSpare(values, length);
  return order;
}

/** The positions of `items` in stable sorted order, or `undefined` where that is the order they have. */
export function sortPositions<T>(items: T[], levels: Level<T>[]): Uint32Array | undefined {
  const order = sortedOrder(items, levels, (length) => new Uint32Array(length));
  if (typeof order !== "number") return order;
  return order < 0 ? identity(items.length).reverse() : undefined;
}
