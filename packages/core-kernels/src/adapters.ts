// The road of keys, in the shapes that released versions of the sibling packages call.

import type { Slice } from "./arguments/types.js";
import { unlessInPlace } from "./arrays/permute.js";
import { arrangeByLevels } from "./by-levels.js";
import { withSelectedOrder, withSortedOrder } from "./keys/index.js";
import { withRanks } from "./keys/ranks.js";
import type { CheckedLevel } from "./order/levels.js";

/** The positions of `items` in stable sorted order, or `undefined` where that is the order they have. */
export function sortPositions<T>(items: T[], levels: CheckedLevel<T>[]): Uint32Array | undefined {
  return withSortedOrder(items, withRanks(levels, false), (order) =>
    unlessInPlace(order, 0, items.length)?.slice(),
  );
}

/**
 * Positions of `items` whose non-empty `[start, end)` is that of a stable sort, with the earlier ones
 * before it and the later ones after; or `undefined` where the items already lie so. O(n + k log k).
 */
export function selectPositions<T>(
  items: T[],
  level: CheckedLevel<T>,
  start: number,
  end: number,
): Uint32Array | undefined {
  return withSelectedOrder(items, withRanks([level], true), start, end, (order) =>
    unlessInPlace(order, start, end)?.slice(),
  );
}

/** Puts into the non-empty `[start, end)` what a sort by key would, and partitions `v` around it. */
export function arrangeByKey(v: Slice, start: number, end: number, level: CheckedLevel): void {
  arrangeByLevels(v, [level], start, end);
}
