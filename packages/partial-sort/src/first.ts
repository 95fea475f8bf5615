// The first item of a stable sort, in one pass and O(1) memory.

import type { Comparator, KeyOrder } from "@x/core-kernels";
import {
  type CheckedLevel,
  type CheckedOrder,
  checkIterable,
  checkKey,
  checkNotKey,
  checkResult,
  checkSortable,
  compareInOrder,
  compareNested,
  isIndexable,
  isMissing,
  iteratesAsArray,
  numberSign,
  orEmpty,
  reject,
} from "@x/core-kernels/internal";
import { checkedKey, compareLater, type LaterKeys, laterKeys } from "./keys.js";
import { directedLevels } from "./top-k-arguments.js";

/** In natural order, in the direction of `order`; `undefined` if there is none, or it is missing. */
export function firstValue<T>(items: Iterable<T>, { descending, missing }: CheckedOrder): T | undefined {
  const sign = descending ? -1 : 1;
  let first: T | undefined;
  let hasMissing = false;
  const offer = (item: T): void => {
    if (typeof item === "number" && typeof first === "number" && sign * item >= sign * first) return;
    checkSortable(item);
    if (isMissing(item)) hasMissing = true;
    else if (first === undefined || sign * compareNested(item, first) < 0) first = item;
  };
  if (!isIndexable(items)) for (const item of orEmpty(items)) offer(item);
  // As in a top k, a single item is not checked.
  else if (items.length === 1) return isMissing(items[0]) ? undefined : items[0];
  else for (let i = 0; i < items.length; i++) offer(items[i]);
  return hasMissing && missing === "first" ? undefined : first;
}

/** By a key or levels, each in the opposite direction if `flip`; `undefined` if there is none, or its key is missing. */
export function firstByKeys<T>(
  items: Iterable<T>,
  keys: unknown,
  options: KeyOrder<never> | undefined,
  flip: boolean,
): T | undefined {
  checkIterable(items);
  // On a few items, checking a list of levels would take a third of the time.
  const levels: CheckedLevel[] =
    options === undefined && !Array.isArray(keys)
      ? [{ key: checkKey(keys), order: { descending: flip, missing: undefined, compare: undefined } }]
      : directedLevels(keys, options, flip);
  const { key, order } = levels[0];
  const sign = numberSign(order);
  let first: T | undefined;
  let firstKey: unknown;
  let firstLater: LaterKeys;
  const offer = (item: T, index: number): void => {
    const value = key(item, index);
    if (typeof value === "number" && typeof firstKey === "number" && sign * value > sign * firstKey) return;
    checkedKey(value, order);
    const lead = index ? compareInOrder(value, firstKey, order) : -1;
    if (lead > 0) return;
    const keys = laterKeys(levels, item, index);
    if ((lead || compareLater(levels, keys, firstLater, compareInOrder)) >= 0) return;
    first = item;
    firstKey = value;
    firstLater = keys;
  };
  let index = 0;
  if (!iteratesAsArray(items)) for (const item of orEmpty(items)) offer(item, index++);
  else if (items.length !== 1) for (; index < items.length; index++) offer(items[index], index);
  else {
    // As in a top k, a single item is not checked.
    first = items[0];
    firstKey = key(first, 0);
  }
  return isMissing(firstKey) ? undefined : first;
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
  for (const item of orEmpty(items)) {
    if (index === 1) checkNotKey(compare, first as T, item, compare, `${name}ByKey`);
    if (!index++ || checkResult(name === "min" ? compare(item, first as T) : compare(first as T, item)) < 0)
      first = item;
  }
  return first;
}
