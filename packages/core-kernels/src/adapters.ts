// What only released versions of the sibling packages call.

import { keepGeneric } from "./accelerators/arrays/generic-access.js";
import { overwrite as overwriteBlock } from "./accelerators/arrays/overwrite.js";
import * as positions from "./accelerators/arrays/permute.js";
import { laneType as typeOfLanes } from "./accelerators/flags.js";
import { checkFunction } from "./arguments/inputs.js";
import {
  type CheckedOrder,
  checkKeyOrder,
  checkNaturalOrder,
  type OrderDefaults,
} from "./arguments/order.js";
import type { Key, KeyOrder, Order, Slice } from "./arguments/types.js";
import { checkSlice } from "./arrays/check-slice.js";
import { isTyped } from "./arrays/kinds.js";
import { plainView } from "./arrays/plain-view.js";
import { argsortByLevels, arrangeByLevels } from "./by-levels.js";
import type { CheckedLevel } from "./order/levels.js";
import { isInPlace } from "./plain/selected-order.js";
import { positionsUpTo } from "./plain/stable-order.js";

/**
 * Checks `v`, and makes it ready for `read`.
 *
 * @deprecated Use `checkSlice`.
 */
export function open<V extends Slice>(v: V): V {
  checkSlice(v);
  keepGeneric();
  return isTyped(v) ? (plainView(v) as unknown as V) : v;
}

/**
 * A new array of the items at some positions.
 *
 * @deprecated Use a whole job, such as `toSortedByLevels`.
 */
export const gather: typeof positions.gather = (...args) => positions.gather(...args);
/**
 * The positions from 0 on.
 *
 * @deprecated Use `argsortByLevels`.
 */
export const identity: typeof positions.identity = (...args) => positions.identity(...args);
/**
 * Rewrites `v` in the order of some positions.
 *
 * @deprecated Use `writeBack`.
 */
export const permute: typeof positions.permute = (...args) => positions.permute(...args);
/**
 * Writes a block over part of an array.
 *
 * @deprecated Use `writeBack`.
 */
export const overwrite: typeof overwriteBlock = (...args) => overwriteBlock(...args);
/**
 * The typed array that `laneFlags` describes.
 *
 * @deprecated Use the class of a `plainView`.
 */
export const laneType: typeof typeOfLanes = (flags) => typeOfLanes(flags);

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

/**
 * Checks the `order` of a natural-order function.
 *
 * @deprecated Use `checkNaturalOrder`.
 */
export function checkOrder(order?: Order, defaults?: OrderDefaults): CheckedOrder {
  return checkNaturalOrder(ownOptions(order, defaults), defaults);
}

/**
 * Checks a key function and the `order` beside it.
 *
 * @deprecated Use `checkLevels`.
 */
export function checkLevel(key: Key<never, unknown>, order?: KeyOrder<never>): CheckedLevel {
  checkFunction("key", key);
  return { key: key as CheckedLevel["key"], order: checkKeyOrder(ownOptions(order)) };
}

/**
 * The positions of `items` in stable sorted order, or `undefined` where that is the order they have.
 *
 * @deprecated Use `argsortByLevels`.
 */
export function sortPositions<T>(items: T[], levels: CheckedLevel<T>[]): Uint32Array | undefined {
  if (!levels.length) return undefined;
  const order = argsortByLevels(items, levels as CheckedLevel[]);
  return isInPlace(order, 0, items.length) ? undefined : order;
}

/**
 * Positions of `items` whose non-empty `[start, end)` is that of a stable sort, with the earlier ones
 * before it and the later ones after; or `undefined` where the items already lie so. O(n + k log k).
 *
 * @deprecated Use `sliceByLevels`.
 */
export function selectPositions<T>(
  items: T[],
  { key, order }: CheckedLevel<T>,
  start: number,
  end: number,
): Uint32Array | undefined {
  const all = positionsUpTo(items.length);
  arrangeByLevels(all, [{ key: (_position, i) => key(items[i], i), order }], start, end);
  return isInPlace(all, start, end) ? undefined : new Uint32Array(all);
}

/**
 * Puts into the non-empty `[start, end)` what a sort by key would, and partitions `v` around it.
 *
 * @deprecated Use `arrangeByLevels`.
 */
export function arrangeByKey(v: Slice, start: number, end: number, level: CheckedLevel): void {
  arrangeByLevels(v, [level], start, end);
}
