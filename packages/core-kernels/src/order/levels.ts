import { reject } from "../arguments/errors.js";
import { checkFunction } from "../arguments/inputs.js";
import { type CheckedOrder, checkKeyOrder, type OrderDefaults } from "../arguments/order.js";
import type { Key, KeyOrder } from "../arguments/types.js";
import { compareInOrder } from "./natural.js";

/** A key function with the order of its keys. */
export interface CheckedLevel<T = unknown> {
  key: Key<T, unknown>;
  order: CheckedOrder;
  /** Reads the keys of `items` ahead, and gives a level with the same order that is cheaper to sort by. */
  prepare?(items: T[]): CheckedLevel<T>;
}

/** What no `order` means. */
export const UPWARD: CheckedOrder = { descending: false, missing: undefined, compare: undefined };

/** The key of natural order. */
export function itself<T>(item: T): T {
  return item;
}

/**
 * Checks a key function or a list of levels, and gives at least one. What a level leaves open, `order` decides.
 *
 * @param wrap - Applied to each `compare`.
 */
export function checkLevels(
  keys: unknown,
  order?: KeyOrder<never>,
  wrap?: OrderDefaults["wrap"],
): CheckedLevel[] {
  const shared = order === undefined ? UPWARD : checkKeyOrder(order, "order", { wrap });
  if (!Array.isArray(keys)) {
    checkFunction("key", keys);
    return [{ key: keys as CheckedLevel["key"], order: shared }];
  }
  if (!keys.length) return [{ key: () => 0, order: UPWARD }];
  return Array.from(keys, (level, i) => {
    if (typeof level === "function") return { key: level, order: shared };
    const name = `keys[${i}]`;
    if (typeof level !== "object" || !level) reject(name, "a key function or { key, … }", level);
    const { key } = level;
    checkFunction(`${name}.key`, key);
    return { key, order: checkKeyOrder(level, name, { ...shared, wrap }) };
  });
}

/** An item's key at each level. */
export function keysOf<T>(levels: CheckedLevel<T>[], item: T, index: number): unknown[] {
  return levels.map(({ key }) => key(item, index));
}

/** Compares two lists of keys, one for each level. */
export function compareKeys(levels: CheckedLevel[], a: unknown[], b: unknown[]): number {
  let result = 0;
  for (let depth = 0; !result && depth < levels.length; depth++) {
    result = compareInOrder(a[depth], b[depth], levels[depth].order);
  }
  return result;
}
