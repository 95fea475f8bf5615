// Whole calls by key, for the entries of this package and its siblings: read out, find the order, write back.

import type { Indexed, Slice } from "./arguments/types.js";
import { isTyped } from "./arrays/kinds.js";
import { gather, identity, permute, unlessInPlace } from "./arrays/permute.js";
import { plainView } from "./arrays/plain-view.js";
import { snapshot, snapshotAll } from "./arrays/snapshot.js";
import { orderOfLanes, withSelectedOrder, withSortedOrder } from "./keys/index.js";
import { withRanks } from "./keys/ranks.js";
import { type CheckedLevel, itself } from "./order/levels.js";

/** Sorts `v` stably. Every key is read before the first write. */
export function sortByLevels(v: Slice, levels: CheckedLevel[]): void {
  const items = snapshotAll<unknown>(v);
  withSortedOrder(items, withRanks(levels, false), (order) =>
    permute(v as Indexed, items, unlessInPlace(order, 0, items.length)),
  );
}

/** Puts into the non-empty `[start, end)` what a stable sort would, and partitions `v` around it. */
export function arrangeByLevels(v: Slice, levels: CheckedLevel[], start: number, end: number): void {
  arrangeUnranked(v, withRanks(levels, true), start, end);
}

/** The same, in fewer bytes for levels that have no `compare`. */
export function arrangeUnranked(v: Slice, levels: CheckedLevel[], start: number, end: number): void {
  const items = snapshotAll<unknown>(v);
  withSelectedOrder(items, levels, start, end, (order) =>
    permute(v as Indexed, items, unlessInPlace(order, start, end)),
  );
}

/** A new array of what `items` yields, sorted stably. */
export function toSortedByLevels<T>(items: Iterable<T>, levels: CheckedLevel<T>[]): T[] {
  const all = snapshot(items);
  return withSortedOrder(all, withRanks(levels, false), (order) =>
    order ? gather(all, order, 0, all.length) : all,
  );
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
  if (start >= stop) return [];
  return withSelectedOrder(all, withRanks(levels, true), start, stop, (order) =>
    gather(all, order, start, stop),
  );
}

/** The positions of what `items` yields, in stable sorted order. */
export function argsortByLevels(items: Iterable<unknown>, levels: CheckedLevel[]): Uint32Array {
  const isNatural = levels.length === 1 && levels[0].key === itself && !levels[0].order.compare;
  const ofLanes = isNatural && isTyped(items) && orderOfLanes(plainView(items), levels[0].order);
  if (ofLanes) return ofLanes;
  const all = snapshot(items);
  return withSortedOrder(all, withRanks(levels, false), (order) => order?.slice() ?? identity(all.length));
}
