import type { KeyOrder } from "../types.js";
import { checkKey, type KeyFunction } from "./keys.js";
import { compareInOrder } from "./natural.js";
import { type CheckedOrder, checkKeyOrder, DEFAULT_ORDER, type OrderDefaults } from "./options.js";

/** A key function with the order of its keys. */
export interface CheckedLevel {
  key: KeyFunction;
  order: CheckedOrder;
  /** What the caller gave for `key`: a function, or the name of the property that it reads. */
  given?: unknown;
}

/** The key of natural order. */
export function itself<T>(item: T): T {
  return item;
}

/**
 * Checks a key or a list of levels, and gives at least one. What a level leaves open, `order` decides.
 *
 * @param wrap - Applied to each `compare`.
 */
export function checkLevels(
  keys: unknown,
  order?: KeyOrder<never>,
  wrap?: OrderDefaults["wrap"],
): CheckedLevel[] {
  const shared = order === undefined ? DEFAULT_ORDER : checkKeyOrder(order, "order", { wrap });
  return Array.isArray(keys) ? checkList(keys, shared, wrap) : [levelOf(keys, shared)];
}

function levelOf(key: unknown, order: CheckedOrder, depth?: number, field?: string): CheckedLevel {
  return { key: checkKey(key, depth, field), order, given: key };
}

function checkList(list: CheckedLevel[], shared: CheckedOrder, wrap: OrderDefaults["wrap"]): CheckedLevel[] {
  if (!list.length) return checkLevels(() => 0);
  const levels = new Array<CheckedLevel>(list.length);
  for (let i = 0; i < list.length; i++) {
    const level = list[i];
    levels[i] =
      typeof level === "object" && level
        ? levelOf(
            level.key,
            checkKeyOrder(level as object, i, wrap ? { ...shared, wrap } : shared),
            i,
            ".key",
          )
        : levelOf(level, shared, i, "");
  }
  return levels;
}

/** An item's key at each level. */
export function keysAtLevels(levels: CheckedLevel[], item: unknown, index: number): unknown[] {
  return levels.map(({ key }) => key(item, index));
}

/** The first result of `compareAt` that is not 0, over the levels from `depth` on; else 0. */
export function compareByLevels<Level, T>(
  levels: Level[],
  a: T,
  b: T,
  compareAt: (level: Level, a: T, b: T, depth: number) => number,
  depth = 0,
): number {
  let result = 0;
  for (; result === 0 && depth < levels.length; depth++) result = compareAt(levels[depth], a, b, depth);
  return result;
}

/** Compares two lists of keys, one for each level. */
export function compareKeys(levels: CheckedLevel[], a: unknown[], b: unknown[]): number {
  return compareByLevels(levels, a, b, compareKeysAt);
}

function compareKeysAt({ order }: CheckedLevel, a: unknown[], b: unknown[], depth: number): number {
  return compareInOrder(a[depth], b[depth], order) || 0;
}
