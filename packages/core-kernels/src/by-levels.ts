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

/** Arranges `range` of `v`, or else all of it. Every key is read before the first write. */
function rewrite(v: Slice, levels: CheckedLevel[], range?: Range): void {
  const items = snapshotAll<unknown>(v);
  const positions = orderOf(items, levels, range);
  if (isInPlace(positions, range?.start ?? 0, range?.end ?? items.length)) return;
  if (!accelerators.rewrite(v, items, positions))
    writeBack(v, 0, items, pick(items, positions, 0, items.length));
}

/** Sorts `v` stably. */
export function sortByLevels(v: Slice, levels: CheckedLevel[]): void {
  rewrite(v, levels);
}

/** Puts into the non-empty `[start, end)` what a stable sort would, and partitions `v` around it. */
export function arrangeByLevels(v: Slice, levels: CheckedLevel[], start: number, end: number): void {
  rewrite(v, levels, rangeOf(start, end));
}

/** A new array of what `items` yields, sorted stably. */
export function toSortedByLevels<T>(items: Iterable<T>, levels: CheckedLevel<T>[]): T[] {
  const all = snapshot(items);
  const work = (): T[] => {
    const positions = orderOf(all, levels as CheckedLevel[]);
    return accelerators.reorder(all, positions) ? all : pick(all, positions, 0, all.length);
  };
  return accelerators.withWarmScratch(all, levels, work) ?? work();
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
