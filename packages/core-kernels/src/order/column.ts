// One level's keys, split into parts of which each decides only the ties of the one before: the kind of a key, its
// number, and what no number stands for.

import { scratch } from "../arrays/scratch.js";
import type { Slice } from "../types.js";
import { compareByLevels } from "./levels.js";
import { checkSortable, compareInOrder, isMissingKind, Kind } from "./natural.js";
import type { CheckedOrder } from "./options.js";

/** Each array goes by position, and is there only if some key needs it. */
export interface KeyColumn {
  order: CheckedOrder;
  length: number;
  /** The kind of the first key. Under a `compare`, every key counts as `Unsortable`. */
  kind: Kind;
  /** The kind of each key, if they differ. */
  kinds: Uint8Array | undefined;
  /** The value of each boolean, number, bigint and date; else zero. */
  numbers: Float64Array | undefined;
  /** The strings, tuples and bigints past 2⁵³; or all the keys of a `compare`. */
  others: unknown[] | undefined;
}

/** A checked array whose elements are their own keys, with their order. */
export interface OrderedValues {
  values: Slice;
  order: CheckedOrder;
}

/** A column that has no keys yet. */
export function createColumn(length: number, order: CheckedOrder): KeyColumn {
  return { order, length, kind: Kind.Unsortable, kinds: undefined, numbers: undefined, others: undefined };
}

/** Stores any key. Those before position `i` must be there. */
export function addKey(column: KeyColumn, i: number, key: unknown): void {
  const kind = column.order.compare ? Kind.Unsortable : checkSortable(key, column.order);
  addKind(column, i, kind);
  if (isMissingKind(kind)) return;
  if (isNumeric(kind)) {
    column.numbers ??= scratch(Float64Array, column.length);
    column.numbers[i] = kind === Kind.Date ? (key as Date).getTime() : nearestNumber(key as number);
    if (typeof key !== "bigint" || Number.isSafeInteger(column.numbers[i])) return;
  }
  column.others ??= new Array(column.length);
  column.others[i] = key;
}

export function addKind(column: KeyColumn, i: number, kind: Kind): void {
  if (!i) column.kind = kind;
  if (kind === column.kind) return;
  column.kinds ??= new Uint8Array(column.length).fill(column.kind);
  column.kinds[i] = kind;
}

/** Whether a number stands for each key of this kind. */
function isNumeric(kind: Kind): boolean {
  return kind === Kind.Boolean || kind === Kind.Number || kind === Kind.Date;
}

/** Hermes converts a bigint of more than 64 bits wrongly, but not its text. */
function nearestNumber(key: number | bigint): number {
  return Number(typeof key === "bigint" && (key > 9e18 || key < -9e18) ? `${key}` : key);
}

/** A byte that rises with the position of a kind in the sorted order. */
export function kindOrder(kind: Kind, { descending, missing }: CheckedOrder): number {
  const middle = 2 * Kind.Ended;
  if (kind === Kind.Ended) return descending ? 2 * middle : 0;
  if (isMissingKind(kind)) return missing === "first" ? kind : middle + kind;
  return descending ? middle - kind : middle + kind;
}

/** Compares the rows at two positions. Never `NaN`. */
export type CompareRows = (i: number, j: number) => number;

/** Compares rows by the columns from `depth` on. The earlier position wins a tie. */
export function rowComparator(columns: KeyColumn[], depth = 0): CompareRows {
  const first = columns[depth];
  return (i, j) =>
    compareInColumn(first, i, j) || compareByLevels(columns, i, j, compareInColumn, depth + 1) || i - j;
}

/** Compares the keys at two positions of one column. Never `NaN`. */
export function compareInColumn({ kinds, numbers, others, order }: KeyColumn, i: number, j: number): number {
  if (kinds && kinds[i] !== kinds[j]) return kindOrder(kinds[i], order) - kindOrder(kinds[j], order);
  if (!numbers) return (others && compareInOrder(others[i], others[j], order)) || 0;
  if (numbers[i] !== numbers[j]) return numbers[i] < numbers[j] === order.descending ? 1 : -1;
  // A huge bigint may tie so far with a number, which is not among the others.
  return others ? compareInOrder(others[i] ?? numbers[i], others[j] ?? numbers[j], order) || 0 : 0;
}
