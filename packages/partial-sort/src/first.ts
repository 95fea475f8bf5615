// The first item of a stable sort, in one pass and O(1) memory.

import type { Comparator } from "@x/core-kernels";
import {
  type CheckedLevel,
  type CheckedOrder,
  checkComparator,
  checkIterable,
  checkResult,
  compareInOrder,
  countsAsMissing,
  isBefore,
  isIndexable,
  isMissing,
  iteratesAsArray,
  itself,
  type KeyFunction,
  orEmpty,
} from "@x/core-kernels/internal";
import { checkedKey, checkTuple, laterKeys } from "./keys.js";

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

/** By one key; `undefined` if there is none, or its key is missing. */
export function firstByKey<T>(items: Iterable<T>, key: KeyFunction, order: CheckedOrder): T | undefined {
  const isList = !order.compare && iteratesAsArray(items) && items.length > 1;
  return isList ? firstInArray(items, key, order) : firstByLevels(items, [{ key, order }]);
}

function firstInArray<T>(items: T[], key: KeyFunction, order: CheckedOrder): T | undefined {
  let first = items[0];
  let least = key(first);
  checkTuple(least, order);
  for (let i = 1; i < items.length; i++) {
    const item = items[i];
    const value = key(item);
    checkTuple(value, order);
    if (isBefore(value, least, order)) {
      first = item;
      least = value;
    }
  }
  return isMissing(least) ? undefined : first;
}

/** The same by levels. Whether the first key counts as missing is asked only once its `compare` has given `NaN`. */
export function firstByLevels<T>(items: Iterable<T>, levels: CheckedLevel[]): T | undefined {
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
