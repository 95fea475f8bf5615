import { reject } from "../arguments/errors.js";
import { checkResult } from "../arguments/inputs.js";
import type { CheckedOrder } from "../arguments/order.js";
import type { Indexed } from "../arrays/slice.js";
import { checkSortable, compareNested, Rank, rankOf } from "../natural-order.js";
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
  /** The place of the key's class under the level's order. */
  classes: Uint8Array;
  /** Negated when descending, so that they are always sorted upward. */
  numbers: Float64Array;
  /** Only the keys that their number does not tell apart: strings, tuples, huge bigints, custom keys. */
  values: unknown[] | undefined;
  /** Whether the keys are of more than one class. */
  mixed: boolean;
  sign: number;
  compare: Comparator<unknown> | undefined;
  /** The level that decides this one's ties. */
  next: Column | undefined;
}

const COLUMN_BYTES = 9;
const pool = /* @__PURE__ */ createPool<Column>(
  (capacity) => ({
    classes: new Uint8Array(capacity),
    numbers: new Float64Array(capacity),
    values: undefined,
    mixed: false,
    sign: 1,
    compare: undefined,
    next: undefined,
  }),
  (column) => column.classes.length,
  COLUMN_BYTES,
);

/** Calls each level's key once per item, in index order. Pass the result to `releaseColumns` when done. */
export function readColumns<T>(items: T[], levels: Level<T>[]): Column {
  const first = readColumn(items, levels[0]);
  for (let i = 1, last = first; i < levels.length; i++) last = last.next = readColumn(items, levels[i]);
  return first;
}

/** Lets go of the caller's keys and callbacks, and keeps the buffers for another call. */
export function releaseColumns(first: Column): void {
  for (let column: Column | undefined = first; column; ) {
    const next: Column | undefined = column.next;
    column.values = column.compare = column.next = undefined;
    giveBack(pool, column);
    column = next;
  }
}

function readColumn<T>(items: T[], { key, order }: Level<T>): Column {
  const { length } = items;
  const { descending, missing, compare } = order;
  const column = take(pool, length);
  const { classes, numbers } = column;
  const sign = descending ? -1 : 1;
  const presentBase = Rank.Undefined + Rank.NaN;
  const missingBase = missing === "first" ? 0 : presentBase;
  let values: unknown[] | undefined;
  let mixed = false;

  for (let i = 0; i < length; i++) {
    const value = key(items[i], i);
    let rank = rankOf(value);
    let number = 0;
    if (!rank && typeof (value as PromiseLike<unknown>).then === "function") {
      reject("a key", "ready (sortByCachedKeyAsync in @x/cached-key awaits promises)", value);
    }
    if (rank < Rank.NaN) {
      if (compare) rank = Rank.Unsortable;
      else if (typeof value === "number") number = value;
      else if (rank !== Rank.String) number = approximate(value, checkSortable(value));
      if (!rank || rank >= Rank.String || (typeof value === "bigint" && !Number.isSafeInteger(number))) {
        values ??= new Array(length);
        values[i] = value;
      }
    }
    classes[i] = rank < Rank.NaN ? presentBase + sign * rank : missingBase + rank;
    numbers[i] = sign * number;
    mixed ||= classes[i] !== classes[0];
  }
  column.values = values;
  column.mixed = mixed;
  column.sign = sign;
  column.compare = compare;
  return column;
}

/** A number that orders the keys of one class, except that it may tie where they do not. */
function approximate(value: unknown, rank: Rank): number {
  if (rank === Rank.Date) return (value as Date).getTime();
  if (rank !== Rank.Tuple) return Number(value);
  const head = (value as Indexed)[0];
  const headRank = (value as Indexed).length && rankOf(head);
  return headRank === Rank.Number ? Number(head) : (headRank - Rank.Number) * Infinity;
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
