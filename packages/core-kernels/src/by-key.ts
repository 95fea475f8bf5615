import type { CheckedOrder } from "./arguments/order.js";
import type { Indexed } from "./arrays/slice.js";
import { snapshot } from "./arrays/snapshot.js";
import { type Column, type Level, takeColumn } from "./columns/column.js";
import { fills } from "./columns/fill.js" with { copy: "natural" };
import { permute, rearrange } from "./columns/permute.js";
import { selectPositions } from "./columns/select-positions.js";
import { orderOfKeys, type Permutation, sortedOrder } from "./columns/sort-positions.js";
import { createPool, giveBack, scratchBuffer, take } from "./pool.js";
import type { Slice } from "./types.js";

/** Allocating the positions would take a seventh of the time of a short sort. */
const positionsPool = /* @__PURE__ */ createPool<Uint32Array>(
  (length) => new Uint32Array(scratchBuffer(4 * length)),
  4,
);

export function takePositions(length: number): Uint32Array {
  return take(positionsPool, length);
}

/**
 * Rewrites `v` in an order of `items` whose positions came from `takePositions`.
 *
 * @param rewrite - Needed only where `items` is not a snapshot, but `v` itself.
 */
export function applyOrder(
  v: Slice,
  items: unknown[],
  order: Permutation,
  rewrite: (v: Indexed, items: unknown[], positions: Uint32Array) => void = permute,
): void {
  if (typeof order !== "number") {
    rewrite(v as Indexed, items, order);
    giveBack(positionsPool, order);
  } else if (order < 0) rearrange(v, "reverse");
}

/** Sorts `v`, of which `items` is a snapshot, stably. Every key is read before the first write. */
export function sortItems(v: Slice, items: unknown[], levels: Level[], begun?: Column): void {
  applyOrder(v, items, sortedOrder(items, levels, takePositions, begun));
}

/** Sorts two or more elements that are their own keys, so that their snapshot can be their column's `values`. */
export function sortAsKeys(v: Slice, order: CheckedOrder): void {
  const items = snapshot<unknown>(v);
  const column = takeColumn(items.length);
  fills[0](column, items, { key: itself, order }, items);
  applyOrder(v, items, orderOfKeys(column, items.length, takePositions));
}

/** Puts into the non-empty `[start, end)` what a sort by key would, and partitions `v` around it. */
export function arrangeByKey(v: Slice, start: number, end: number, level: Level): void {
  const items = snapshot<unknown>(v);
  permute(v as Indexed, items, selectPositions(items, level, start, end));
}

/** The key of natural order. */
export function itself<T>(item: T): T {
  return item;
}
