// Binary search, in natural order, by a comparator and by keys. Each has a loop of its own, since a call for each step would
// double its time. The result lies within 0 to the length, whatever the array holds; or is -1 for no tie.

import type { Comparator, KeyOrder, Order, Slice } from "@x/core-kernels";
import {
  type CheckedLevel,
  type CheckedOrder,
  checkComparator,
  checkKey,
  checkLevels,
  checkOrder,
  checkResult,
  checkSlice,
  compareInOrder,
  DEFAULT_KEY_ORDER,
  isBefore,
  isMissing,
  type KeyFunction,
  numberInOrder,
  numberSign,
  reject,
} from "@x/core-kernels/internal";
import { checkNeighbours, checkTarget, hasTypeOf } from "./target-type.js";

/**
 * The index that a search gives: of the first element not before the target, the first after it, or the first tie. The "place" for
 * a new item is after its ties too, and may lie among keys of another type.
 */
export type Wanted = "lower" | "upper" | "tie" | "place";

function passesTies(wanted: Wanted): boolean {
  return wanted === "upper" || wanted === "place";
}

/** Also for a typed array of more than 2³¹ elements. */
export function middleOf(lo: number, hi: number): number {
  return lo + ((hi - lo) >>> 1);
}

export function search(v: unknown, target: unknown, order: Order | undefined, wanted: Wanted): number {
  return searchInOrder(checkSlice(v), target, checkOrder(order), wanted);
}

export function searchInOrder(v: Slice, target: unknown, order: CheckedOrder, wanted: Wanted): number {
  checkTarget(target, order);
  const isUpper = passesTies(wanted);
  let lo = 0;
  for (let hi = v.length; lo < hi; ) {
    const mid = middleOf(lo, hi);
    const value = v[mid];
    if (isUpper ? !isBefore(target, value, order) : isBefore(value, target, order)) lo = mid + 1;
    else hi = mid;
  }
  if (wanted === "place") return lo;
  const after = lo < v.length ? v[lo] : undefined;
  if (!hasTypeOf(target, after)) checkNeighbours(target, lo > 0 ? v[lo - 1] : undefined, after, order);
  return wanted !== "tie" || (lo < v.length && !isBefore(target, after, order)) ? lo : -1;
}

/** The target may be of another type, so it is never compared with itself: `NaN` puts the element after it. */
export function searchBy(v: unknown, target: unknown, compare: unknown, wanted: Wanted): number {
  const array = checkSlice(v);
  checkComparator(compare, "compare", "the ByKey form; for a predicate, partitionPoint");
  const isUpper = passesTies(wanted);
  let lo = 0;
  let tie = -1;
  for (let hi = array.length; lo < hi; ) {
    const mid = middleOf(lo, hi);
    const result = checkResult((compare as Comparator<unknown>)(array[mid], target));
    if (isUpper ? result <= 0 : result < 0) lo = mid + 1;
    else hi = mid;
    if (result === 0) tie = mid;
  }
  return wanted === "tie" ? tie : lo;
}

export function searchByKey(
  v: unknown,
  target: unknown,
  keys: unknown,
  order: KeyOrder<never> | undefined,
  wanted: Wanted,
): number {
  // This short way lets an engine inline the loop into its caller, and the key into the loop.
  if (typeof keys === "function" && order === undefined && Array.isArray(v)) {
    checkKey(keys);
    return searchByOneKey(v, target, keys as KeyFunction, DEFAULT_KEY_ORDER, wanted);
  }
  return searchByAnyKeys(v, target, keys, order, wanted);
}

function searchByAnyKeys(
  v: unknown,
  target: unknown,
  keys: unknown,
  order: KeyOrder<never> | undefined,
  wanted: Wanted,
): number {
  const array = checkSlice(v);
  const levels = checkLevels(keys, order);
  return Array.isArray(keys)
    ? searchByLevels(array, target, levels, wanted)
    : searchByOneKey(array, target, levels[0].key, levels[0].order, wanted);
}

/** For a target that is a number or a date, which most keys are compared with in place. */
export function searchByOneKey(
  v: Slice,
  target: unknown,
  key: KeyFunction,
  order: CheckedOrder,
  wanted: Wanted,
): number {
  const sign = numberSign(order);
  const areDates = target instanceof Date;
  const goal = numberInOrder(target, sign, areDates);
  if (Number.isNaN(goal)) return searchByOtherKey(v, target, key, order, wanted);
  let lo = 0;
  let tie = -1;
  let isTypeMet = wanted === "place";
  let other: unknown;
  for (let hi = v.length; lo < hi; ) {
    const mid = middleOf(lo, hi);
    const value = key(v[mid]);
    let lead = numberInOrder(value, sign, areDates) - goal;
    if (Number.isNaN(lead)) {
      lead = compareInOrder(value, target, order);
      isTypeMet ||= hasTypeOf(target, value);
      if (!isMissing(value)) other = value;
    } else isTypeMet = true;
    if (passesTies(wanted) ? lead <= 0 : lead < 0) lo = mid + 1;
    else hi = mid;
    if (lead === 0) tie = mid;
  }
  if (!isTypeMet) checkNeighbours(target, other, undefined, order);
  return wanted === "tie" ? tie : lo;
}

/** For any other target. */
function searchByOtherKey(
  v: Slice,
  target: unknown,
  key: KeyFunction,
  order: CheckedOrder,
  wanted: Wanted,
): number {
  // A `compare` always gets the target second.
  if (order.compare) return searchByLevels(v, [target], [{ key, order }], wanted);
  checkTarget(target, order);
  let lo = 0;
  let before: unknown;
  let after: unknown;
  for (let hi = v.length; lo < hi; ) {
    const mid = middleOf(lo, hi);
    const value = key(v[mid]);
    if (passesTies(wanted) ? !isBefore(target, value, order) : isBefore(value, target, order)) {
      lo = mid + 1;
      before = value;
    } else {
      hi = mid;
      after = value;
    }
  }
  if (wanted !== "place" && !hasTypeOf(target, after)) checkNeighbours(target, before, after, order);
  return wanted !== "tie" || (lo < v.length && !isBefore(target, after, order)) ? lo : -1;
}

/** `target` has a key for each of the first levels. */
export function searchByLevels(v: Slice, target: unknown, levels: CheckedLevel[], wanted: Wanted): number {
  if (!Array.isArray(target)) return reject("target", "an array of the first keys, beside levels", target);
  const { length } = target;
  if (!length || length > levels.length)
    reject("target.length", `from 1 to ${levels.length}`, length, RangeError);
  for (let depth = 0; depth < length; depth++) checkTarget(target[depth], levels[depth].order);
  // The keys on both sides of the place so far, each from the first level at which it differs from the target.
  let before: unknown;
  let after: unknown;
  let beforeDepth = -1;
  let afterDepth = -1;
  let lo = 0;
  for (let hi = v.length; lo < hi; ) {
    const mid = middleOf(lo, hi);
    let value: unknown;
    let lead = 0;
    let depth = 0;
    for (; depth < length; depth++) {
      value = levels[depth].key(v[mid]);
      lead = compareInOrder(value, target[depth], levels[depth].order);
      if (lead !== 0) break;
    }
    if (passesTies(wanted) ? lead <= 0 : lead < 0) {
      lo = mid + 1;
      before = value;
      beforeDepth = depth;
    } else {
      hi = mid;
      after = value;
      afterDepth = depth;
    }
  }
  const depth = Math.max(beforeDepth, afterDepth);
  if (wanted !== "place" && depth >= 0 && depth < length) {
    if (beforeDepth < depth) before = undefined;
    if (afterDepth < depth) after = undefined;
    checkNeighbours(target[depth], before, after, levels[depth].order);
  }
  return wanted !== "tie" || afterDepth === length ? lo : -1;
}
