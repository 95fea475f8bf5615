// The first item of a stable sort, in one pass and O(1) memory.

import type { Comparator, KeyOrder } from "@x/core-kernels";
import {
  type CheckedOrder,
  checkComparator,
  checkIterable,
  checkResult,
  checkSortable,
  compareInOrder,
  countsAsMissing,
  isIndexable,
  isMissing,
  iteratesAsArray,
  numberSign,
  orEmpty,
} from "@x/core-kernels/internal";
import { checkedKey, compareLater, type LaterKeys, laterKeys } from "./keys.js";
import { directedLevels } from "./top-k-arguments.js";

/** In natural order, in the direction of `order`; `undefined` if there is none, or it is missing. */
export function firstValue<T>(items: Iterable<T>, order: CheckedOrder): T | undefined {
  const sign = numberSign(order);
  let first: T | undefined;
  let hasMissing = false;
  const offer = (item: T): void => {
    if (typeof item === "number" && typeof first === "number" && sign * item >= sign * first) return;
    checkSortable(item, order);
    if (isMissing(item)) hasMissing = true;
    else if (first === undefined || compareInOrder(item, first, order) < 0) first = item;
  };
  if (!isIndexable(items)) for (const item of orEmpty(items)) offer(item);
  // As in a top k, a single item is not checked.
  else if (items.length === 1) return isMissing(items[0]) ? undefined : items[0];
  else for (let i = 0; i < items.length; i++) offer(items[i]);
  return hasMissing && order.missing === "first" ? undefined : first;
}

/** By a key or levels, each in the opposite direction if `flip`; `undefined` if there is none, or its key is missing. */
export function firstByKeys<T>(
  items: Iterable<T>,
  keys: unknown,
  options: KeyOrder<never> | undefined,
  flip: boolean,
): T | undefined {
  checkIterable(items);
  const levels = directedLevels(keys, options, flip);
  const { key } = levels[0];
  const [order, hasCountedAsMissing] = watchingForMissing(levels[0].order);
  const sign = numberSign(order);
  let first: T | undefined;
  let firstKey: unknown;
  let firstLater: LaterKeys;
  const offer = (item: T, index: number): void => {
    const value = key(item);
    if (typeof value === "number" && typeof firstKey === "number" && sign * value > sign * firstKey) return;
    checkedKey(value, order);
    const lead = index ? compareInOrder(value, firstKey, order) : -1;
    if (lead > 0) return;
    const keys = laterKeys(levels, item);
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
    firstKey = key(first);
  }
  return isMissing(firstKey) || hasCountedAsMissing(firstKey) ? undefined : first;
}

/** `order`, and a way to ask afterwards whether its `compare` has shown a key to count as missing. */
function watchingForMissing(order: CheckedOrder): [CheckedOrder, (key: unknown) => boolean] {
  const { compare } = order;
  if (!compare) return [order, () => false];
  let lastPair: unknown[] = [];
  const watched: Comparator<unknown> = (a, b) => {
    const result = compare(a, b);
    if (Number.isNaN(result) && !Object.is(a, b)) lastPair = [a, b];
    else if (Number.isNaN(result) && !lastPair.includes(a)) lastPair = [a];
    return result;
  };
  return [{ ...order, compare: watched }, (key) => lastPair.includes(key) && countsAsMissing(compare, key)];
}

/** By a comparator, for `minBy` or `maxBy`, whose names lodash uses for a key. */
export function firstByComparator<T>(
  items: Iterable<T>,
  compare: Comparator<T>,
  name: "min" | "max",
): T | undefined {
  checkIterable(items);
  checkComparator(compare, "compare", `${name}ByKey`);
  let first: T | undefined;
  let isEmpty = true;
  let isFirstMissing = false;
  for (const item of orEmpty(items)) {
    const result = isEmpty
      ? -1
      : checkResult(name === "min" ? compare(item, first as T) : compare(first as T, item));
    isEmpty = false;
    isFirstMissing = Number.isNaN(result) && countsAsMissing(compare, first as T);
    if (result < 0 || (isFirstMissing && !countsAsMissing(compare, item))) {
      first = item;
      isFirstMissing = false;
    }
  }
  return isFirstMissing ? undefined : first;
}
