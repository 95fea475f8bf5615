import type { Indexed } from "./arrays/slice.js";
import { snapshot } from "./arrays/snapshot.js";
import type { Level } from "./columns/column.js";
import { permute, rearrange } from "./columns/permute.js";
import { selectPositions } from "./columns/select-positions.js";
import { sortedOrder } from "./columns/sort-positions.js";
import { createPool, giveBack, scratchBuffer, take } from "./pool.js";
import type { Slice } from "./types.js";

/** Allocating the positions would take a seventh of the time of a short sort. */
const positionsPool = /* @__PURE__ */ createPool<Uint32Array>(
  (length) => new Uint32Array(scratchBuffer(4 * length)),
  4,
);

function takePositions(length: number): Uint32Array {
  return take(positionsPool, length);
}

/** Sorts `v`, of which `items` is a snapshot, stably. Every key is read before the first write. */
export function sortItems(v: Slice, items: unknown[], levels: Level[]): void {
  const order = sortedOrder(items, levels, takePositions);
  if (typeof order !== "number") {
    permute(v as Indexed, items, order);
    giveBack(positionsPool, order);
  } else if (order < 0) rearrange(v, "reverse");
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
