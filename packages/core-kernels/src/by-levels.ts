// Whole calls by key, for this package and its siblings: read out, find the order, write back.
import * as accelerators from "./accelerators/index.js";
import type { Indexed, Slice } from "./arguments/types.js";
import { pick, snapshot, snapshotAll } from "./arrays/snapshot.js";
import { writeBack } from "./arrays/write-back.js";
import type { CheckedLevel } from "./order/levels.js";
import { isInPlace, selectedOrder } from "./plain/selected-order.js";
import { type Groups, groupedOrder, stableOrder } from "./plain/stable-order.js";

/** Sorts `v` stably. Every key is read before the first write. */
export function sortByLevels(v: Slice, levels: CheckedLevel[]): void {
  const items = snapshotAll<unknown>(v);
  if (accelerators.sortByLevels(v as Indexed, items, levels)) return;
  writeBack(v as Indexed, 0, items, pick(items, stableOrder(items, levels), 0, items.length));
}

/** Puts into the non-empty `[start, end)` what a stable sort would, and partitions `v` around it. */
export function arrangeByLevels(v: Slice, levels: CheckedLevel[], start: number, end: number): void {
  const items = snapshotAll<unknown>(v);
  if (accelerators.arrangeByLevels(v as Indexed, items, levels, start, end)) return;
  const positions = selectedOrder(items, levels, start, end);
  if (!isInPlace(positions, start, end))
    writeBack(v as Indexed, 0, items, pick(items, positions, 0, items.length));
}

/** A new array of what `items` yields, sorted stably. */
export function toSortedByLevels<T>(items: Iterable<T>, levels: CheckedLevel<T>[]): T[] {
  const all = snapshot(items);
  return accelerators.toSortedByLevels(all, levels) ?? pick(all, stableOrder(all, levels), 0, all.length);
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
  return (
    accelerators.sliceByLevels(all, levels, start, stop) ??
    pick(all, selectedOrder(all, levels, start, stop), start, stop)
  );
}

/** The positions of what `items` yields, in stable sorted order. */
export function argsortByLevels(items: Iterable<unknown>, levels: CheckedLevel[]): Uint32Array {
  const ofTyped = accelerators.argsortTyped(items, levels);
  if (ofTyped) return ofTyped;
  const all = snapshot(items);
  return accelerators.argsortByLevels(all, levels) ?? new Uint32Array(stableOrder(all, levels));
}

/** The same positions, with where each group of ties starts. */
export function groupsByLevels(items: Iterable<unknown>, levels: CheckedLevel[]): Groups {
  const ofTyped = accelerators.groupsOfTyped(items, levels);
  if (ofTyped) return ofTyped;
  const all = snapshot(items);
  return accelerators.groupsByLevels(all, levels) ?? groupedOrder(all, levels);
}
