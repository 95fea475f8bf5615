// The first item of a stable sort, in one pass and O(1) memory.
import type { Comparator, Key, KeyOrder } from "@x/core-kernels";
import {
  type CheckedOrder,
  checkIterable,
  checkKey,
  checkNotKey,
  checkResult,
  checkSortable,
  compareInOrder,
  compareKeys,
  isMissing,
  keysOf,
  reject,
} from "@x/core-kernels/internal";
import { directedLevels } from "./top-k-arguments.js";

/** By a key or levels, each in the opposite direction if `flip`; `undefined` if there is none, or its key is missing. */
export function firstByKeys<T>(
  items: Iterable<T>,
  keys: unknown,
  options: KeyOrder<never> | undefined,
  flip: boolean,
): T | undefined {
  checkIterable(items);
  // On a few items, making a list of levels would take most of the time.
  if (options === undefined && !Array.isArray(keys))
    return firstByKey(items, checkKey(keys), { descending: flip, missing: undefined, compare: undefined });
  const levels = directedLevels(keys, options, flip);
  const { key, order } = levels[0];
  if (levels.length === 1) return firstByKey(items, key, order);
  // Several keys act as one, which is missing if the first of them is.
  const allKeys = (item: T, index: number): unknown => {
    const all = keysOf(levels, item, index);
    return isMissing(all[0]) ? undefined : all;
  };
  const compare = (a: unknown, b: unknown): number => compareKeys(levels, a as unknown[], b as unknown[]);
  return firstByKey(items, allKeys, { ...order, descending: false, compare });
}

/** By one key. A number that cannot win is passed over without a call. */
export function firstByKey<T>(items: Iterable<T>, key: Key<T, unknown>, order: CheckedOrder): T | undefined {
  const sign = order.compare ? NaN : order.descending ? -1 : 1;
  let first: T | undefined;
  let firstKey: unknown;
  /** That key times `sign`, if it is a number. */
  let limit = NaN;
  let index = 0;
  for (const item of items) {
    const value = key(item, index++);
    const number = typeof value === "number" ? sign * value : NaN;
    if (number >= limit) continue;
    if (number < limit || comesFirst(value, firstKey, order, index)) {
      first = item;
      firstKey = value;
      limit = number;
    }
  }
  return isMissing(firstKey) ? undefined : first;
}

function comesFirst(key: unknown, firstKey: unknown, order: CheckedOrder, count: number): boolean {
  if (!order.compare) checkSortable(key);
  return count === 1 || compareInOrder(key, firstKey, order) < 0;
}

/** By a comparator, for `minBy` or `maxBy`, whose names lodash uses for a key. */
export function firstByComparator<T>(
  items: Iterable<T>,
  compare: Comparator<T>,
  name: "min" | "max",
): T | undefined {
  checkIterable(items);
  if (typeof compare !== "function") reject("compare", `a function (for a key, use ${name}ByKey)`, compare);
  let first: T | undefined;
  let index = 0;
  for (const item of items) {
    if (index === 1) checkNotKey(compare, first as T, item, compare, `${name}ByKey`);
    if (!index++ || checkResult(name === "min" ? compare(item, first as T) : compare(first as T, item)) < 0)
      first = item;
  }
  return first;
}
