// What only released versions of the sibling packages call.

import { keepGeneric } from "./accelerators/arrays/generic-access.js";
import { overwrite as overwriteBlock } from "./accelerators/arrays/overwrite.js";
import { laneType as typeOfLanes } from "./accelerators/flags.js";
import { checkFunction } from "./arguments/inputs.js";
import {
  type CheckedOrder,
  checkKeyOrder,
  checkNaturalOrder,
  type OrderDefaults,
} from "./arguments/order.js";
import type { Indexed, Key, KeyOrder, Order, Slice } from "./arguments/types.js";
import { checkSlice } from "./arrays/check-slice.js";
import { isTyped } from "./arrays/kinds.js";
import { plainView } from "./arrays/plain-view.js";
import { pick } from "./arrays/snapshot.js";
import { writeBack } from "./arrays/write-back.js";
import { argsortByLevels } from "./by-columns.js";
import { arrangeByLevels } from "./by-levels.js";
import type { CheckedLevel } from "./order/levels.js";
import { positionsUpTo } from "./plain/order.js";
import { isInPlace } from "./plain/range.js";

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
 * A new array of the items at `positions[start..end)`. No positions stand for the items' own order.
 *
 * @deprecated Use a whole job, such as `toSortedByLevels`.
 */
export function gather<T>(items: T[], positions: Uint32Array | undefined, start: number, end: number): T[] {
  return positions ? pick(items, positions, start, end) : items.slice(start, end);
}

/**
 * The positions from 0 to `length - 1`, in a new array or at the start of `positions`.
 *
 * @deprecated Use `argsortByLevels`.
 */
export function identity(length: number, positions: Uint32Array = new Uint32Array(length)): Uint32Array {
  positionsUpTo(length, positions);
  return positions;
}

/**
 * Rewrites `v`, which holds `before`, with `items` in the order of `positions`. Without those it writes nothing.
 *
 * @deprecated Use `writeBack`.
 */
export function permute(
  v: Indexed,
  items: unknown[],
  positions: Uint32Array | undefined,
  before: unknown[] = items,
): void {
  if (positions) writeBack(v, 0, before, pick(items, positions, 0, items.length));
}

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
  const all = Array.from(items.keys());
  arrangeByLevels(all, [{ key: (_position, i) => key(items[i], i), order }], start, end);
  const positions = new Uint32Array(all);
  return isInPlace(positions, start, end) ? undefined : positions;
}

/**
 * Puts into the non-empty `[start, end)` what a sort by key would, and partitions `v` around it.
 *
 * @deprecated Use `arrangeByLevels`.
 */
export function arrangeByKey(v: Slice, start: number, end: number, level: CheckedLevel): void {
  arrangeByLevels(v, [level], start, end);
}
