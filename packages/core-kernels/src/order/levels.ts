import { reject } from "../arguments/errors.js";
import { checkFunction } from "../arguments/inputs.js";
import { type CheckedOrder, checkKeyOrder, type OrderDefaults, pathOf, UPWARD } from "../arguments/order.js";
import type { Key, KeyOrder } from "../arguments/types.js";
import { compareInOrder } from "./natural.js";

/** A key function with the order of its keys. */
export interface CheckedLevel<T = unknown> {
  key: Key<T, unknown>;
  order: CheckedOrder;
  /** @deprecated Never called. */
  prepare?(items: T[]): CheckedLevel<T>;
}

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
  if (Array.isArray(keys)) return checkList(keys, shared, wrap);
  checkFunction("key", keys);
  return [{ key: keys as CheckedLevel["key"], order: shared }];
}

function checkList(list: CheckedLevel[], shared: CheckedOrder, wrap: OrderDefaults["wrap"]): CheckedLevel[] {
  if (!list.length) return [{ key: () => 0, order: UPWARD }];
  const levels = new Array<CheckedLevel>(list.length);
  for (let i = 0; i < list.length; i++) {
    const level = list[i];
    const isObject = typeof level === "object" && level;
    const key = isObject ? level.key : level;
    if (typeof key !== "function") {
      reject(
        pathOf(i, isObject ? ".key" : ""),
        isObject ? "a function" : "a key function or { key, … }",
        key,
      );
    }
    levels[i] = {
      key,
      order: isObject ? checkKeyOrder(level as object, i, wrap ? { ...shared, wrap } : shared) : shared,
    };
  }
  return levels;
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
