// One level's keys, split into parts of which each decides only the ties of the one before: the kind of a key, its
// number, and what no number stands for.

import { borrow } from "../arrays/scratch.js";
import { checkSortable, compareInOrder, isMissingKind, Kind } from "./natural.js";
import type { CheckedOrder } from "./options.js";

/** Each array goes by position, and is there only if some key needs it. */
export interface KeyColumn {
  order: CheckedOrder;
  length: number;
  /** The kind of the first key that is not missing, if there is one. Under a `compare`, every key counts as `Unsortable`. */
  kind: Kind;
  /** The kind of each key, if they differ. */
  kinds: Uint8Array | undefined;
  /** The value of each boolean, number, bigint and date; else zero. */
  numbers: Float64Array | undefined;
  /** The strings, tuples and bigints past 2⁵³; or all the keys of a `compare`. */
  others: unknown[] | undefined;
  /** The range of the values in `numbers`, as long as `isWhole`. */
  min: number;
  max: number;
  /** Whether every key is missing, or is of `kind` and stands for a 32-bit integer. */
  isWhole: boolean;
}

/** A column that has no keys yet. */
export function createColumn(length: number, order: CheckedOrder): KeyColumn {
  return {
    order,
    length,
    kind: Kind.Unsortable,
    kinds: undefined,
    numbers: undefined,
    others: undefined,
    min: Infinity,
    max: -Infinity,
    isWhole: true,
  };
}

/** Stores any key. Those before position `i` must be there. */
export function addKey(column: KeyColumn, i: number, key: unknown): void {
  const kind = column.order.compare ? Kind.Unsortable : checkSortable(key, column.order);
  addKind(column, i, kind);
  if (isMissingKind(kind)) return;
  if (isNumeric(kind)) {
    const number = kind === Kind.Date ? (key as Date).getTime() : nearestNumber(key as number);
    column.numbers ??= borrow(Float64Array, column.length).fill(0);
    column.numbers[i] = number;
    noteRange(column, number, number, number === (number | 0));
    if (typeof key !== "bigint" || Number.isSafeInteger(number)) return;
  }
  column.isWhole = false;
  column.others ??= new Array(column.length);
  column.others[i] = key;
}

/** Takes in what is known of some more numbers. */
export function noteRange(column: KeyColumn, min: number, max: number, isWhole: boolean): void {
  if (min < column.min) column.min = min;
  if (max > column.max) column.max = max;
  column.isWhole &&= isWhole;
}

export function addKind(column: KeyColumn, i: number, kind: Kind): void {
  if (!i) column.kind = kind;
  if (kind === column.kind) return;
  column.kinds ??= borrow(Uint8Array, column.length).fill(column.kind);
  column.kinds[i] = kind;
  if (isMissingKind(kind)) return;
  if (!isMissingKind(column.kind)) column.isWhole = false;
  else {
    column.kind = kind;
    column.kinds.fill(kind, i);
  }
}

/** Whether a number stands for each key of this kind. */
function isNumeric(kind: Kind): boolean {
  return kind === Kind.Boolean || kind === Kind.Number || kind === Kind.Date;
}

/** Hermes converts a bigint of more than 64 bits wrongly, but not its text. */
function nearestNumber(key: number | bigint): number {
  return Number(typeof key === "bigint" && (key > 9e18 || key < -9e18) ? `${key}` : key);
}

/** The places that `kindOrder` gives: for what goes before all values, for values, and for what goes after them. */
export enum Place {
  MissingFirst = 1,
  Values = 4,
  MissingLast = 10,
  Last = 13,
}

/** The place of a kind in the sorted order. */
export function kindOrder(kind: Kind, { descending, missing }: CheckedOrder): number {
  if (kind === Kind.Ended) return descending ? Place.Last : 0;
  if (isMissingKind(kind))
    return (missing === "first" ? Place.MissingFirst : Place.MissingLast) + kind - Kind.NaN;
  return Place.Values + (descending ? Kind.Tuple - kind : kind);
}

/** Whether row `i` comes before row `j`, by the columns from `depth` on. The earlier position wins a tie. */
export function isRowBefore(columns: KeyColumn[], depth: number, i: number, j: number): boolean {
  return (compareRows(columns, depth, i, j) || i - j) < 0;
}

/** Compares two rows by the columns from `depth` on. Never `NaN`. */
export function compareRows(columns: KeyColumn[], depth: number, i: number, j: number): number {
  for (; depth < columns.length; depth++) {
    const { kinds, numbers, others, order } = columns[depth];
    if (kinds !== undefined) {
      if (kinds[i] !== kinds[j]) return kindOrder(kinds[i], order) - kindOrder(kinds[j], order);
      if (isMissingKind(kinds[i])) continue;
    }
    if (numbers !== undefined && numbers[i] !== numbers[j])
      return numbers[i] < numbers[j] === order.descending ? 1 : -1;
    if (others === undefined) continue;
    // A huge bigint may tie so far with a number, which is not among the others.
    const result =
      numbers === undefined
        ? compareInOrder(others[i], others[j], order)
        : compareInOrder(others[i] ?? numbers[i], others[j] ?? numbers[j], order);
    if (result) return result;
  }
  return 0;
}
