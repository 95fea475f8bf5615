// The first item of a stable sort, in one pass and O(1) memory.

import type { Comparator } from "@x/core-kernels";
import {
  type CheckedLevel,
  type CheckedOrder,
  checkComparator,
  checkIterable,
  checkKey,
  checkResult,
  compareInOrder,
  countsAsMissing,
  DEFAULT_KEY_ORDER,
  isBefore,
  isIndexable,
  isMissing,
  iteratesAsArray,
  itself,
  type KeyFunction,
  orEmpty,
} from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { firstInArray } from "./first-in-array.js";
import { checkedKey, checkTuple, laterKeys } from "./keys.js";
import { directedLevels, LARGEST_KEY_FIRST, type TopKeyOrder } from "./top-k-arguments.js";

/** In natural order, in the direction of `order`; `undefined` if there is none, or it is missing. */
export function firstValue<T>(items: Iterable<T>, order: CheckedOrder): T | undefined {
  if (!isIndexable(items) || items.length < 2) return firstByLevels(items, [{ key: itself, order }]);
  let first = items[0];
  checkTuple(first, order);
  for (let i = 1; i < items.length; i++) {
    const item = items[i];
    checkTuple(item, order);
    if (isBefore(item, first, order)) first = item;
  }
  return isMissing(first) ? undefined : first;
}

/** By a key or levels; `undefined` if there is none, or its first key is missing. */
export function firstByKey<T>(
  items: Iterable<T>,
  keys: unknown,
  order: TopKeyOrder<never> | undefined,
  isLargest: boolean,
): T | undefined {
  // This short way lets an engine inline the loop into its caller, and the key into the loop.
  if (typeof keys === "function" && order === undefined && hasPairs(items)) {
    checkKey(keys);
    return firstInArray(items, keys as KeyFunction, isLargest ? LARGEST_KEY_FIRST : DEFAULT_KEY_ORDER);
  }
  return firstByAnyKeys(items, keys, order, isLargest);
}

function firstByAnyKeys<T>(
  items: Iterable<T>,
  keys: unknown,
  order: TopKeyOrder<never> | undefined,
  isLargest: boolean,
): T | undefined {
  checkIterable(items);
  const levels = directedLevels(keys, order, isLargest);
  const level = levels[0];
  if (levels.length > 1 || level.order.compare || !hasPairs(items)) return firstByLevels(items, levels);
  const { read, key } = accelerators.firstReader(level, items.length) ?? {
    read: firstInArray,
    key: level.key,
  };
  return read(items, key, level.order);
}

function hasPairs<T>(items: Iterable<T>): items is T[] {
  return iteratesAsArray(items) && items.length > 1;
}

/** The same by levels. Whether the first key counts as missing is asked only once its `compare` has given `NaN`. */
function firstByLevels<T>(items: Iterable<T>, levels: CheckedLevel[]): T | undefined {
  const { key, order } = levels[0];
  // As in a top k, a single item is not checked.
  if (iteratesAsArray(items) && items.length === 1) return isMissing(key(items[0])) ? undefined : items[0];
  const { compare } = order;
  let hasGivenNaN = false;
  const watched: Comparator<unknown> = (a, b) => {
    const result = (compare as Comparator<unknown>)(a, b);
    hasGivenNaN ||= Number.isNaN(result);
    return result;
  };
  const firstOrder = compare ? { ...order, compare: watched } : order;
  let first: T | undefined;
  let least: unknown;
  let later: unknown[] | undefined;
  for (const item of orEmpty(items)) {
    const value = checkedKey(key(item), order);
    const lead = later ? compareInOrder(value, least, firstOrder) : -1;
    const keys: unknown[] | undefined =
      lead > 0 ? undefined : laterKeys(levels, item, lead ? undefined : later);
    if (!keys) continue;
    first = item;
    least = value;
    later = keys;
  }
  return isMissing(least) || (compare && hasGivenNaN && countsAsMissing(compare, least)) ? undefined : first;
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
