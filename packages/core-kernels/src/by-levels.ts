// Whole calls by key, for this package and its siblings. Each reads the keys into columns, finds the order of those,
// and then takes the items in that order.
import * as accelerators from "./accelerators/index.js";
import type { Slice } from "./arguments/types.js";
import { scratch } from "./arrays/scratch.js";
import { asAnyValues, pick, snapshot, snapshotAll } from "./arrays/snapshot.js";
import { writeBack } from "./arrays/write-back.js";
import type { Column } from "./order/column.js";
import type { CheckedLevel } from "./order/levels.js";
import { readColumns } from "./order/read-columns.js";
import { plainOrder, type Range } from "./plain/order.js";
import { isInPlace, rangeOf } from "./plain/range.js";

/** The first step: each level's keys of a snapshot. */
export function columnsOf(items: unknown[], levels: CheckedLevel[]): Column[] {
  return readColumns(asAnyValues(items), levels, accelerators.readersFor(items, levels));
}

/** The positions of a snapshot in stable sorted order. With fewer than two items no key is called. */
function orderOf(items: unknown[], levels: CheckedLevel[], range?: Range): Uint32Array {
  const positions = scratch(Uint32Array, items.length);
  if (items.length < 2) return positions;
  const columns = columnsOf(items, levels);
  if (!accelerators.order(columns, positions, range)) plainOrder(columns, positions, range);
  return positions;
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
