import type { Indexed } from "./arrays/kinds.js";
import { permute } from "./arrays/permute.js";
import { snapshotAll } from "./arrays/snapshot.js";
import type { Level } from "./columns/column.js";
import { selectPositions } from "./columns/select-positions.js";
import { sortPositions } from "./columns/sort-positions.js";
import type { Slice } from "./types.js";

/** Sorts `v` stably. Every key is read before the first write. */
export function sortByLevels(v: Slice, levels: Level[]): void {
  const items = snapshotAll<unknown>(v);
  permute(v as Indexed, items, sortPositions(items, levels));
}

/** Puts into the non-empty `[start, end)` what a sort by key would, and partitions `v` around it. */
export function arrangeByKey(v: Slice, start: number, end: number, level: Level): void {
  const items = snapshotAll<unknown>(v);
  permute(v as Indexed, items, selectPositions(items, level, start, end));
}

/** The key of natural order. */
export function itself<T>(item: T): T {
  return item;
}
