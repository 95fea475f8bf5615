// The shapes that released versions of the sibling packages call.

import { checkFunction } from "./arguments/inputs.js";
import {
  type CheckedOrder,
  checkKeyOrder,
  checkNaturalOrder,
  type OrderDefaults,
} from "./arguments/order.js";
import type { Key, KeyOrder, Order, Slice } from "./arguments/types.js";
import { unlessInPlace } from "./arrays/permute.js";
import { arrangeByLevels } from "./by-levels.js";
import { withSelectedOrder, withSortedOrder } from "./keys/index.js";
import { withRanks } from "./keys/ranks.js";
import type { CheckedLevel } from "./order/levels.js";

/**
 * Hides the spellings of a direction that other libraries have. A caller that chooses the direction after the check,
 * as `kLargest` did, may be right to ignore them.
 */
function ownOptions(
  order: KeyOrder<never> | undefined,
  defaults?: OrderDefaults,
): KeyOrder<never> | undefined {
  if (typeof order !== "object" || !order) return order;
  const { descending = !!defaults?.descending } = order;
  const { missing, compare, nulls } = order as typeof order & { nulls?: unknown };
  return { descending, missing, compare, nulls } as typeof order;
}

/** Checks the `order` of a natural-order function. */
export function checkOrder(order?: Order, defaults?: OrderDefaults): CheckedOrder {
  return checkNaturalOrder(ownOptions(order, defaults), defaults);
}

/** Checks a key function and the `order` beside it. */
export function checkLevel(key: Key<never, unknown>, order?: KeyOrder<never>): CheckedLevel {
  checkFunction("key", key);
  return { key: key as CheckedLevel["key"], order: checkKeyOrder(ownOptions(order)) };
}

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
