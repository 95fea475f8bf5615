// One level's keys, split into parts of which each decides only the ties of the one before: the kind of a key, its
// number, and what no number stands for.
import type { CheckedOrder } from "../arguments/order.js";
import type { Lanes } from "../arrays/kinds.js";
import { scratch } from "../arrays/scratch.js";
import { checkSortable, compareInOrder, Kind } from "./natural.js";

/** Each array goes by position, and is there only if some key needs it. */
export interface Column {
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
  /** A typed array that is the column as it stands, in place of the three arrays above. */
  lanes: Lanes | undefined;
}

/** A column that has no keys yet, or else has those of `lanes`. */
export function createColumn(length: number, order: CheckedOrder, lanes?: Lanes): Column {
  return {
    order,
    length,
    kind: Kind.Unsortable,
    kinds: undefined,
    numbers: undefined,
    others: undefined,
    lanes,
  };
}

/** Stores any key. Those before position `i` must be there. */
export function addKey(column: Column, i: number, key: unknown): void {
  const kind = column.order.compare ? Kind.Unsortable : checkSortable(key);
  if (!i) column.kind = kind;
  if (kind !== column.kind) {
    column.kinds ??= new Uint8Array(column.length).fill(column.kind);
    column.kinds[i] = kind;
  }
  if (kind > Kind.Tuple) return;
  if (kind && kind < Kind.String) {
    column.numbers ??= scratch(Float64Array, column.length);
    column.numbers[i] = kind === Kind.Date ? (key as Date).getTime() : nearestNumber(key as number);
    if (typeof key !== "bigint" || Number.isSafeInteger(column.numbers[i])) return;
  }
  column.others ??= new Array(column.length);
  column.others[i] = key;
}

/** Hermes converts a bigint of more than 64 bits wrongly, but not its text. */
function nearestNumber(key: number | bigint): number {
  return Number(typeof key === "bigint" && (key > 9e18 || key < -9e18) ? `${key}` : key);
}

/** A byte that rises with the position of a kind in the sorted order. */
export function kindOrder(kind: Kind, { descending, missing }: CheckedOrder): number {
  const middle = 2 * Kind.Undefined;
  if (kind > Kind.Tuple) return missing === "first" ? kind : middle + kind;
  return descending ? middle - kind : middle + kind;
}

/** Compares the rows at two positions. Never `NaN`. */
export type CompareRows = (i: number, j: number) => number;

/** Compares rows by a column that has no `lanes`, and those that tie there by `next`. */
function comparing({ kind, kinds, numbers, others, order }: Column, next: CompareRows): CompareRows {
  const sign = order.descending ? -1 : 1;
  const strings = kind === Kind.String && !kinds && (others as string[]);
  return (i, j) => {
    if (strings) return strings[i] < strings[j] ? -sign : strings[i] === strings[j] ? next(i, j) : sign;
    if (kinds && kinds[i] !== kinds[j]) return kindOrder(kinds[i], order) - kindOrder(kinds[j], order);
    const byNumber = numbers ? sign * (numbers[i] - numbers[j]) : 0;
    return byNumber || (others && compareOthers(others, numbers, i, j, order)) || next(i, j);
  };
}

/** For keys whose kinds and numbers tie. A huge bigint may tie so far with a number, which is not among the others. */
function compareOthers(
  others: unknown[],
  numbers: Float64Array | undefined,
  i: number,
  j: number,
  order: CheckedOrder,
): number {
  return numbers
    ? compareInOrder(others[i] ?? numbers[i], others[j] ?? numbers[j], order)
    : compareInOrder(others[i], others[j], order);
}

/** For each column, the comparator by it and by those after it. By default, the earlier position wins a tie. */
export function comparatorsOf(columns: Column[], breakTie: CompareRows = earlierFirst): CompareRows[] {
  const comparators = new Array<CompareRows>(columns.length);
  for (let depth = columns.length; depth--; )
    comparators[depth] = breakTie = comparing(columns[depth], breakTie);
  return comparators;
}

function earlierFirst(i: number, j: number): number {
  return i - j;
}
