// Whole calls that give positions.
import * as accelerators from "./accelerators/index.js";
import { reject } from "./arguments/errors.js";
import { checkArrayLength } from "./arguments/positions.js";
import { isTyped } from "./arrays/kinds.js";
import { plainView } from "./arrays/plain-view.js";
import { asAnyValues, snapshot, snapshotAll } from "./arrays/snapshot.js";
import { columnsOf } from "./by-levels.js";
import { type Column, createColumn, type OrderedValues } from "./order/column.js";
import { type CheckedLevel, itself } from "./order/levels.js";
import { columnOf, columnOfTyped } from "./order/read-columns.js";
import { markTies, plainOrder, type Range, type Ties } from "./plain/order.js";
import { rangeOf } from "./plain/range.js";

/** A stable order, and for each of its places 1 if a group of ties starts there, else 0. */
export interface Groups {
  positions: ArrayLike<number>;
  starts: ArrayLike<number>;
}

/** The positions of the rows of one or more equally long columns in stable sorted order: in `out`, or a new array. */
export function argsortByColumns(table: OrderedValues[], out?: Uint32Array): Uint32Array {
  const positions = positionsFor(table[0].values.length, out);
  return accelerators.orderTyped(table, positions)
    ? positions
    : orderOfColumns(table.map(columnOfValues), positions);
}

/** The positions of what `items` yields in stable sorted order: in `out`, or a new array. */
export function argsortByLevels(
  items: Iterable<unknown>,
  levels: CheckedLevel[],
  out?: Uint32Array,
): Uint32Array {
  const typed = asTyped(items, levels);
  if (typed) return orderOfTyped(typed, positionsFor(typed.values.length, out));
  const all = snapshot(items);
  const positions = positionsFor(all.length, out);
  return orderOfColumns(read(all, levels), positions);
}

/** The same positions, with where each group of ties starts. */
export function groupsByLevels(items: Iterable<unknown>, levels: CheckedLevel[]): Groups {
  const typed = asTyped(items, levels);
  const all = typed ? typed.values : snapshot(items);
  const positions = new Uint32Array(all.length);
  const starts = new Uint8Array(all.length);
  const ties = { starts, mark: markTies };
  if (typed) orderOfTyped(typed, positions, undefined, ties);
  else orderOfColumns(read(all as unknown[], levels), positions, undefined, ties);
  return { positions, starts };
}

/** A new array: the non-empty `[start, end)` of the stable sort of the plain view of a typed array. */
export function sliceOfTyped(column: OrderedValues, start: number, end: number): unknown[] {
  const { values } = column;
  checkArrayLength(end - start);
  const positions = orderOfTyped(column, new Uint32Array(values.length), rangeOf(start, end));
  return Array.from(positions.subarray(start, end), (position) => values[position]);
}

function positionsFor(length: number, out: Uint32Array = new Uint32Array(length)): Uint32Array {
  return out.length === length ? out : reject("options.out.length", `${length}`, out.length, RangeError);
}

/** A typed array whose elements are their own keys needs no snapshot. */
function asTyped(items: unknown, [{ key, order }, later]: CheckedLevel[]): OrderedValues | false {
  return key === itself && !later && isTyped(items) && { values: plainView(items) as Uint8Array, order };
}

/** With fewer than two items no key is called. */
function read(items: unknown[], levels: CheckedLevel[]): Column[] {
  return items.length < 2 ? [createColumn(items.length, levels[0].order)] : columnsOf(items, levels);
}

function columnOfValues({ values, order }: OrderedValues): Column {
  if (isTyped(values)) return columnOfTyped(plainView(values), order);
  return values.length < 2
    ? createColumn(values.length, order)
    : columnOf(asAnyValues(snapshotAll<unknown>(values)), order);
}

/** For the plain view of a typed array. Fills `out`, which may overlap it, and returns that. */
function orderOfTyped(typed: OrderedValues, out: Uint32Array, range?: Range, ties?: Ties): Uint32Array {
  return accelerators.orderTyped([typed], out, range, ties)
    ? out
    : orderOfColumns([columnOfTyped(typed.values, typed.order)], out, range, ties);
}

/** Fills `out`, but only once no `compare` can throw any more, and returns it. */
function orderOfColumns(columns: Column[], out: Uint32Array, range?: Range, ties?: Ties): Uint32Array {
  const positions = columns.some(({ order }) => order.compare) ? new Uint32Array(out.length) : out;
  if (!accelerators.order(columns, positions, range, ties)) {
    plainOrder(columns, positions, range);
    ties?.mark(columns, positions, ties.starts);
  }
  if (positions !== out) out.set(positions);
  return out;
}
