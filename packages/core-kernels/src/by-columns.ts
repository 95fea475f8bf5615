// Whole calls that give positions. A typed array enters the middle step of a sort as it stands.
import * as accelerators from "./accelerators/index.js";
import { reject } from "./arguments/errors.js";
import type { CheckedOrder } from "./arguments/order.js";
import type { Slice } from "./arguments/types.js";
import { isTyped } from "./arrays/kinds.js";
import { plainView } from "./arrays/plain-view.js";
import { snapshot, snapshotAll } from "./arrays/snapshot.js";
import { columnsOf } from "./by-levels.js";
import { type Column, createColumn } from "./order/column.js";
import { type CheckedLevel, itself } from "./order/levels.js";
import { unpacked } from "./order/read-columns.js";
import { markTies, plainOrder } from "./plain/order.js";

/** A checked array whose elements are their own keys, with their order. */
export interface OrderedValues {
  values: Slice;
  order: CheckedOrder;
}

/** A stable order, and for each of its places 1 if a group of ties starts there, else 0. */
export interface Groups {
  positions: ArrayLike<number>;
  starts: ArrayLike<number>;
}

/** The positions of the rows of one or more equally long columns in stable sorted order: in `out`, or a new array. */
export function argsortByColumns(table: OrderedValues[], out?: Uint32Array): Uint32Array {
  checkLength(out, table[0].values.length);
  const columns = table.map(
    ({ values, order }) =>
      asItStands(values, order) ?? read(snapshotAll<unknown>(values), [{ key: itself, order }])[0],
  );
  return orderOf(columns, out);
}

/** The positions of what `items` yields in stable sorted order: in `out`, or a new array. */
export function argsortByLevels(
  items: Iterable<unknown>,
  levels: CheckedLevel[],
  out?: Uint32Array,
): Uint32Array {
  return orderOf(columnsOfItems(items, levels, out), out);
}

/** The same positions, with where each group of ties starts. */
export function groupsByLevels(items: Iterable<unknown>, levels: CheckedLevel[]): Groups {
  const columns = columnsOfItems(items, levels);
  const starts = new Uint8Array(columns[0].length);
  return { positions: orderOf(columns, undefined, starts), starts };
}

function checkLength(out: Uint32Array | undefined, length: number): void {
  if (out && out.length !== length) reject("options.out.length", `${length}`, out.length, RangeError);
}

function asItStands(values: unknown, order: CheckedOrder): Column | undefined {
  const lanes = isTyped(values) && !order.compare ? plainView(values) : undefined;
  return lanes && createColumn(lanes.length, order, lanes);
}

/** With fewer than two items no key is called. */
function read(items: unknown[], levels: CheckedLevel[]): Column[] {
  return items.length < 2 ? [createColumn(items.length, levels[0].order)] : columnsOf(items, levels);
}

function columnsOfItems(items: Iterable<unknown>, levels: CheckedLevel[], out?: Uint32Array): Column[] {
  const column =
    levels.length === 1 && levels[0].key === itself ? asItStands(items, levels[0].order) : undefined;
  const all = column ? [] : snapshot(items);
  checkLength(out, (column ?? all).length);
  return column ? [column] : read(all, levels);
}

/** `out` may overlap a column, and is written only when all are read and no `compare` can throw any more. */
function orderOf(columns: Column[], out?: Uint32Array, starts?: Uint8Array): Uint32Array {
  const positions = out && columns.every(({ lanes }) => lanes) ? out : new Uint32Array(columns[0].length);
  if (!accelerators.order(columns, positions, undefined, starts)) {
    const plain = columns.map(unpacked);
    plainOrder(plain, positions);
    if (starts) markTies(plain, positions, starts);
  }
  if (out && out !== positions) out.set(positions);
  return out ?? positions;
}
