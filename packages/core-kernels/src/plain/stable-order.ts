// The stable order of items by their keys: a merge sort of positions.
import type { CheckedOrder } from "../arguments/order.js";
import type { CheckedLevel } from "../order/levels.js";
import { checkSortable, compareInOrder, Rank } from "../order/natural.js";

/** One level's keys by position, and the level that decides their ties. */
export interface Column {
  keys: unknown[];
  order: CheckedOrder;
  next: Column | undefined;
}

/** Up to this length, insertion costs less than merging. */
const SMALL_LENGTH = 8;

/** Calls the key of each level from `depth` on once per item, in index order. */
export function readColumns<T>(items: T[], levels: CheckedLevel<T>[], depth = 0): Column {
  const keys = readKeys(items, levels[depth]);
  const next = depth + 1 < levels.length ? readColumns(items, levels, depth + 1) : undefined;
  return { keys, order: levels[depth].order, next };
}

/** Dates become their times, which are quicker to compare, unless numbers are among the keys. */
function readKeys<T>(items: T[], { key, order }: CheckedLevel<T>): unknown[] {
  const keys: unknown[] = items.slice();
  let isDate: Uint8Array | undefined;
  let hasNumber = false;
  for (let i = 0; i < items.length; i++) {
    const value = key(items[i], i);
    keys[i] = value;
    if (typeof value === "number" || typeof value === "bigint") hasNumber = true;
    else if (typeof value !== "string" && !order.compare && checkSortable(value) === Rank.Date) {
      keys[i] = (value as Date).getTime();
      isDate ??= new Uint8Array(items.length);
      isDate[i] = 1;
    }
  }
  for (let i = 0; isDate && hasNumber && i < keys.length; i++)
    if (isDate[i]) keys[i] = new Date(keys[i] as number);
  return keys;
}

/** The numbers from 0 to `length - 1`. */
export function positionsUpTo(length: number): number[] {
  const positions = new Array<number>(length);
  for (let i = 0; i < length; i++) positions[i] = i;
  return positions;
}

/** The positions of `items` in stable sorted order. With fewer than two items no key is called. */
export function stableOrder<T>(items: T[], levels: CheckedLevel<T>[]): number[] {
  const { length } = items;
  const positions = positionsUpTo(length);
  if (length > 1) sortByColumns(positions, 0, length, readColumns(items, levels), new Array(length >> 1));
  return positions;
}

/** A stable order, and for each of its places 1 if a group of ties starts there, else 0. */
export interface Groups {
  positions: ArrayLike<number>;
  starts: ArrayLike<number>;
}

/** The same order, with its groups of ties. */
export function groupedOrder<T>(items: T[], levels: CheckedLevel<T>[]): Groups {
  const { length } = items;
  const positions = positionsUpTo(length);
  if (length < 2) return { positions, starts: [1] };
  const columns = readColumns(items, levels);
  sortByColumns(positions, 0, length, columns, new Array(length >> 1));
  return {
    positions,
    starts: positions.map((position, i) => +(!i || compareAt(columns, positions[i - 1], position) !== 0)),
  };
}

/** Compares the keys at two positions, level by level. Never `NaN`. */
export function compareAt(first: Column, i: number, j: number): number {
  for (let column: Column | undefined = first; column; column = column.next) {
    const result = compareInOrder(column.keys[i], column.keys[j], column.order);
    if (result) return result;
  }
  return 0;
}

/** Sorts `positions[lo..hi)` by one column, and each group that ties there by the next. */
function sortByColumns(positions: number[], lo: number, hi: number, column: Column, spare: number[]): void {
  mergeSort(positions, lo, hi, column, spare);
  for (let from = lo, to = lo + 1; column.next && from < hi; from = to++) {
    while (to < hi && !isBefore(column, positions[to - 1], positions[to])) to++;
    if (to - from > 1) sortByColumns(positions, from, to, column.next, spare);
  }
}

/** Stable. O(n log n), and O(n) on sorted input. */
function mergeSort(positions: number[], lo: number, hi: number, column: Column, spare: number[]): void {
  if (hi - lo <= SMALL_LENGTH) {
    for (let i = lo + 1; i < hi; i++) {
      const position = positions[i];
      let at = i;
      for (; at > lo && isBefore(column, position, positions[at - 1]); at--)
        positions[at] = positions[at - 1];
      positions[at] = position;
    }
    return;
  }
  const mid = (lo + hi) >> 1;
  mergeSort(positions, lo, mid, column, spare);
  mergeSort(positions, mid, hi, column, spare);
  if (isBefore(column, positions[mid], positions[mid - 1])) merge(positions, lo, mid, hi, column, spare);
}

/** Merges two neighbouring sorted ranges, of which the first is set aside. */
function merge(
  positions: number[],
  lo: number,
  mid: number,
  hi: number,
  column: Column,
  spare: number[],
): void {
  const count = mid - lo;
  for (let i = 0; i < count; i++) spare[i] = positions[lo + i];
  for (let left = 0, right = mid, to = lo; left < count; to++) {
    const takesRight = right < hi && isBefore(column, positions[right], spare[left]);
    positions[to] = takesRight ? positions[right++] : spare[left++];
  }
}

/** Whether the key at `i` comes strictly before the one at `j`. Most pairs are two numbers or two strings. */
function isBefore({ keys, order }: Column, i: number, j: number): boolean {
  const a = keys[i];
  const b = keys[j];
  if (order.compare === undefined) {
    const isUpward = order.descending !== true;
    if (typeof a === "number" && typeof b === "number") {
      const lead = isUpward ? b - a : a - b;
      if (!Number.isNaN(lead)) return lead > 0;
    } else if (typeof a === "string" && typeof b === "string") return isUpward ? a < b : b < a;
  }
  return compareInOrder(a, b, order) < 0;
}
