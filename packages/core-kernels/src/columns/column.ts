import { checkResult } from "../arguments/inputs.js";
import type { CheckedOrder } from "../arguments/order.js";
import { compareNested } from "../natural-order.js";
import { createPool, giveBack, take } from "../pool.js";
import type { Comparator, Key } from "../types.js";

/** A key function with the order of its keys. */
export interface Level<T = unknown> {
  key: Key<T, unknown>;
  order: CheckedOrder;
}

/**
 * One level's keys, by position. A key is split in three parts, each of which decides only the ties of
 * the one before: its class, a number that never contradicts its order, and the key itself.
 */
export interface Column {
  /** The keys that it has room for. */
  length: number;
  /** The keys that it holds. */
  filled: number;
  /** The place of the key's class under the level's order. Only the first is written, unless `mixed`. */
  classes: Uint8Array;
  /** Negated when descending, so that they are always sorted upward. */
  numbers: Float64Array;
  /** Whether `numbers` may hold anything but zeros. */
  used: boolean;
  /** At least the keys that their number does not tell apart: strings, tuples, huge bigints, custom keys. */
  values: unknown[] | undefined;
  /** Whether the keys are of more than one class. */
  mixed: boolean;
  sign: number;
  compare: Comparator<unknown> | undefined;
  /** The level that decides this one's ties. */
  next: Column | undefined;
}

const SMALL_LENGTH = 14_000;
const pool = /* @__PURE__ */ createPool<Column>(
  (length) => ({
    length,
    filled: 0,
    classes: new Uint8Array(new ArrayBuffer(length)),
    numbers: new Float64Array(new ArrayBuffer(8 * length)),
    used: false,
    values: undefined,
    mixed: false,
    sign: 1,
    compare: undefined,
    next: undefined,
  }),
  SMALL_LENGTH,
);

/** A column with room for `length` keys. Pass it to `releaseColumns` when done. */
export function takeColumn(length: number): Column {
  return take(pool, length);
}

/**
 * Lets go of the caller's keys and callbacks, and keeps the buffers for another call.
 *
 * @param used - False only if nothing but zeros has been written to `numbers`.
 */
export function releaseColumns(first: Column, used = true): void {
  for (let column: Column | undefined = first; column; ) {
    const next: Column | undefined = column.next;
    column.values = column.compare = column.next = undefined;
    column.filled = 0;
    column.used ||= used;
    giveBack(pool, column);
    column = next;
  }
}

/** Compares the keys at two positions, through all levels. Never `NaN`. */
export function compareAt(first: Column, i: number, j: number): number {
  for (let column: Column | undefined = first; column; column = column.next) {
    const { classes, numbers, values } = column;
    const result =
      (column.mixed && classes[i] - classes[j]) ||
      numbers[i] - numbers[j] ||
      (values && column.sign * compareValues(column, values[i], values[j], i));
    if (result) return result;
  }
  return 0;
}

/** Whether the keys at `i` come strictly before those at `j`. */
export function isBefore(column: Column, i: number, j: number): boolean {
  return compareAt(column, i, j) < 0;
}

/** Decides between two keys whose class and number tie with those at `position`. */
function compareValues(column: Column, a: unknown, b: unknown, position: number): number {
  const { compare } = column;
  if (compare) return a === undefined ? 0 : checkResult(compare(a, b));
  if (typeof a === "string") return a === b ? 0 : a < (b as string) ? -1 : 1;
  if (a === b) return 0;
  // A huge bigint can tie with a number, which is not among the values.
  const number = column.sign * column.numbers[position];
  return compareNested(a ?? number, b ?? number);
}
