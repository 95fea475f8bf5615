// How a top k, `min` and `max` read keys. They call and check the same ones, and so fail on the same input.

import {
  type CheckedLevel,
  type CheckedOrder,
  checkSortable,
  compareInOrder,
} from "@x/core-kernels/internal";

/** Throws unless `key` suits `order`, and returns it. */
export function checkedKey(key: unknown, order: CheckedOrder): unknown {
  if (typeof key !== "number" && typeof key !== "string" && !order.compare) checkSortable(key, order);
  return key;
}

const NO_KEYS: unknown[] = [];

/**
 * An item's keys by depth, but for the first.
 *
 * @param rival - Those of an earlier item with which it ties at the first level. Unless it comes before that one, the result is
 * `undefined`, and no more keys are called than it takes to see that.
 */
export function laterKeys(levels: CheckedLevel[], item: unknown, rival?: unknown[]): unknown[] | undefined {
  if (!rival) return levels.length > 1 ? withKeysFrom(1, [undefined], levels, item) : NO_KEYS;
  for (let depth = 1; depth < levels.length; depth++) {
    const { key, order } = levels[depth];
    const value = checkedKey(key(item), order);
    const lead = compareInOrder(value, rival[depth], order);
    if (lead)
      return lead < 0 ? withKeysFrom(depth + 1, [...rival.slice(0, depth), value], levels, item) : undefined;
  }
  return undefined;
}

function withKeysFrom(depth: number, keys: unknown[], levels: CheckedLevel[], item: unknown): unknown[] {
  for (; depth < levels.length; depth++) keys.push(checkedKey(levels[depth].key(item), levels[depth].order));
  return keys;
}

/** Comparing two keys checks them, but looks no further into a tuple than it must. */
export function checkTuple(key: unknown, order: CheckedOrder): void {
  if (Array.isArray(key)) checkSortable(key, order);
}
