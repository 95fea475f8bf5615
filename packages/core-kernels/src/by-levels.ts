// Whole calls by key, for this package and its siblings. Each reads the keys into columns, finds the order of those,
// and then takes the items in that order.
import * as accelerators from "./accelerators/index.js";
import type { Slice } from "./arguments/types.js";
import { isTyped } from "./arrays/kinds.js";
import { asAnyValues, pick, snapshot, snapshotAll } from "./arrays/snapshot.js";
import { writeBack } from "./arrays/write-back.js";
import { orderOfColumns, typedColumn } from "./by-columns.js";
import type { Column } from "./order/column.js";
import { type CheckedLevel, itself } from "./order/levels.js";
import { readColumns } from "./order/read-columns.js";
import { plainOrder, type Range } from "./plain/order.js";
import { isInPlace, rangeOf } from "./plain/range.js";

/** A stable order, and for each of its places 1 if a group of ties starts there, else 0. */
export interface Groups {
  positions: ArrayLike<number>;
  starts: ArrayLike<number>;
}

function columnsOf(items: unknown[], levels: CheckedLevel[]): Column[] {
  return readColumns(asAnyValues(items), levels, accelerators.readersFor(items, levels));
}

/** The positions of a snapshot in stable sorted order. With fewer than two items no key is called. */
function orderOf(items: unknown[], levels: CheckedLevel[], range?: Range): Uint32Array {
  if (items.length < 2) return new Uint32Array(1);
  const columns = columnsOf(items, levels);
  return accelerators.order(columns, range) ?? plainOrder(columns, range);
}

function rewrite(v: Slice, items: unknown[], positions: Uint32Array): void {
  if (!accelerators.rewrite(v, items, positions))
    writeBack(v, 0, items, pick(items, positions, 0, items.length));
}

/** Sorts `v` stably. Every key is read before the first write. */
export function sortByLevels(v: Slice, levels: CheckedLevel[]): void {
  const items = snapshotAll<unknown>(v);
  const positions = orderOf(items, levels);
  if (!isInPlace(positions, 0, items.length)) rewrite(v, items, positions);
}

/** Puts into the non-empty `[start, end)` what a stable sort would, and partitions `v` around it. */
export function arrangeByLevels(v: Slice, levels: CheckedLevel[], start: number, end: number): void {
  const items = snapshotAll<unknown>(v);
  const positions = orderOf(items, levels, rangeOf(start, end));
  if (!isInPlace(positions, start, end)) rewrite(v, items, positions);
}

/** A new array of what `items` yields, sorted stably. */
export function toSortedByLevels<T>(items: Iterable<T>, levels: CheckedLevel<T>[]): T[] {
  const all = snapshot(items);
  const positions = orderOf(all, levels as CheckedLevel[]);
  return isInPlace(positions, 0, all.length) ? all : pick(all, positions, 0, all.length);
}

/** A new array: `[start, end)` of the stable sort of what `items` yields. `end` may pass the length. */
export function sliceByLevels<T>(
  items: Iterable<T>,
  levels: CheckedLevel<T>[],
  start: number,
  end: number,
): T[] {
  const all = snapshot(items);
  const stop = Math.min(end, all.length);
  return start < stop
    ? pick(all, orderOf(all, levels as CheckedLevel[], rangeOf(start, stop)), start, stop)
    : [];
}

/** The columns of what `items` yields. A typed array whose elements are their own keys is one as it stands. */
function columnsOfIterable(items: Iterable<unknown>, levels: CheckedLevel[]): Column[] {
  const { key, order } = levels[0];
  if (isTyped(items) && levels.length === 1 && key === itself && !order.compare)
    return [typedColumn(items, order)];
  const all = snapshot(items);
  return columnsOf(all, all.length < 2 ? [{ key: () => 0, order }] : levels);
}

/** The positions of what `items` yields, in stable sorted order. */
export function argsortByLevels(items: Iterable<unknown>, levels: CheckedLevel[]): Uint32Array {
  return orderOfColumns(columnsOfIterable(items, levels));
}

/** The same positions, with where each group of ties starts. */
export function groupsByLevels(items: Iterable<unknown>, levels: CheckedLevel[]): Groups {
  const columns = columnsOfIterable(items, levels);
  const starts = new Uint8Array(columns[0].length);
  return { positions: orderOfColumns(columns, starts), starts };
}
