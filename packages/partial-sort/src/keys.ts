// How a top k, `min` and `max` read keys. They call and check the same ones, and so fail on the same input.
import {
  type CheckedLevel,
  type CheckedOrder,
  checkSortable,
  compareByLevels,
} from "@x/core-kernels/internal";

/** Throws unless `key` suits `order`, and returns it. */
export function checkedKey(key: unknown, order: CheckedOrder): unknown {
  if (typeof key !== "number" && !order.compare) checkSortable(key, order);
  return key;
}

/** An item's keys by depth, but for the first; `undefined` if there is only one level. */
export type LaterKeys = unknown[] | undefined;

/** Reads and checks them, for an item that its first key has not ruled out. */
export function laterKeys<T>(levels: CheckedLevel[], item: T): LaterKeys {
  return levels.length > 1
    ? levels.map(({ key, order }, depth) => depth && checkedKey(key(item), order))
    : undefined;
}

export type CompareKeys = (a: unknown, b: unknown, order: CheckedOrder) => number;

export function compareLater(
  levels: CheckedLevel[],
  a: LaterKeys,
  b: LaterKeys,
  compare: CompareKeys,
): number {
  return compareByLevels(
    levels,
    a,
    b,
    ({ order }, a, b, depth) => compare((a as unknown[])[depth], (b as unknown[])[depth], order) || 0,
    1,
  );
}
