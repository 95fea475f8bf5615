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
  /** The keys that it has room for. */
  length: number;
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

/** The classes of present keys lie on either side of this, clear of the missing ones at both ends. */
const PRESENT = Rank.Undefined + Rank.NaN;
const COLUMN_BYTES = 9;
const pool = /* @__PURE__ */ createPool<Column>(
  (length) => ({
    length,
    classes: new Uint8Array(length),
    numbers: new Float64Array(length),
    values: undefined,
    mixed: false,
    sign: 1,
    compare: undefined,
    next: undefined,
  }),
  COLUMN_BYTES,
);

/** Calls each level's key once per item, in index order. Pass the result to `releaseColumns` when done. */
export function readColumns<T>(items: T[], levels: Level<T>[]): Column {
  const first = readColumn(items, levels[0]);
  for (let i = 1, last = first; i < levels.length; i++) last = last.next = readColumn(items, levels[i]);
  return first;
}

/** A column whose keys are `numbers`, none of them NaN. Pass it to `releaseColumns` when done. */
export function columnOf(numbers: Float64Array): Column {
  const column = take(pool, numbers.length);
  column.numbers.set(numbers);
  column.mixed = false;
  return column;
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
  const missingBase = missing === "first" ? 0 : PRESENT;
  let values: unknown[] | undefined;
  let ranks = 0;

  for (let i = 0; i < length; i++) {
    const value = key(items[i], i);
    let rank: Rank;
    let number = 0;
    if (typeof value === "number" && !compare && !Number.isNaN(value)) {
      rank = Rank.Number;
      number = value;
    } else if (typeof value === "string" && !compare) {
      rank = Rank.String;
      values ??= new Array(length);
      values[i] = value;
    } else {
      rank = rankOfKey(value, !compare);
      if (rank && rank < Rank.NaN) number = approximate(value, rank);
      if (!rank || rank === Rank.Tuple || (rank === Rank.Number && !Number.isSafeInteger(number))) {
        values ??= new Array(length);
        values[i] = value;
      }
    }
    classes[i] = rank < Rank.NaN ? PRESENT + sign * rank : missingBase + rank;
    numbers[i] = sign * number;
    ranks |= 1 << rank;
  }
  column.values = values;
  column.mixed = (ranks & (ranks - 1)) > 0;
  column.sign = sign;
  column.compare = compare;
  return column;
}

/** The class of a key. Under a custom order, all keys that are not missing are `Unsortable`. */
function rankOfKey(value: unknown, natural: boolean): Rank {
  const rank = rankOf(value);
  if (!rank && typeof (value as PromiseLike<unknown>).then === "function") {
    reject("a key", "ready (sortByCachedKeyAsync awaits promises)", value);
  }
  return rank > Rank.Tuple ? rank : natural ? checkSortable(value) : Rank.Unsortable;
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
