// Binary search, in natural order, by a comparator and by keys. Each has a loop of its own, since a call for each step would
// double its time. The result lies within 0 to the length, whatever the array holds; or is -1 for no tie.

import type { Comparator, KeyOrder, Order, Slice } from "@x/core-kernels";
import {
  type CheckedLevel,
  type CheckedOrder,
  checkComparator,
  checkKey,
  checkKeyOrder,
  checkLevels,
  checkOrder,
  checkResult,
  checkSlice,
  compareInOrder,
  isBefore,
  isMissing,
  type KeyFunction,
  reject,
} from "@x/core-kernels/internal";
import { checkTarget, checkUnmet, hasTypeOf } from "./target-type.js";

/** The index that a search gives: of the first element not before the target, the first after it, or the first tie. */
export type Wanted = "lower" | "upper" | "tie";

/** Also for a typed array of more than 2³¹ elements. */
export function middleOf(lo: number, hi: number): number {
  return lo + ((hi - lo) >>> 1);
}

/** The number of leading elements that pass, where those all come first. */
export function bisect<T>(v: ArrayLike<T>, passes: (element: T, index: number) => boolean): number {
  let lo = 0;
  for (let hi = v.length; lo < hi; ) {
    const mid = middleOf(lo, hi);
    if (passes(v[mid], mid)) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}

export function search(v: unknown, target: unknown, order: Order | undefined, wanted: Wanted): number {
  return searchInOrder(checkSlice(v), target, checkOrder(order), wanted);
}

export function searchInOrder(v: Slice, target: unknown, order: CheckedOrder, wanted: Wanted): number {
  checkTarget(target, order);
  const isUpper = wanted === "upper";
  let lo = 0;
  for (let hi = v.length; lo < hi; ) {
    const mid = middleOf(lo, hi);
    const value = v[mid];
    if (isUpper ? !isBefore(target, value, order) : isBefore(value, target, order)) lo = mid + 1;
    else hi = mid;
  }
  const after = lo < v.length ? v[lo] : undefined;
  if (!hasTypeOf(target, after)) {
    const before = lo > 0 ? v[lo - 1] : undefined;
    if (!hasTypeOf(target, before)) checkUnmet(target, isMissing(before) ? after : before, order);
  }
  return wanted !== "tie" || (lo < v.length && !isBefore(target, after, order)) ? lo : -1;
}

/** The target may be of another type, so it is never compared with itself: `NaN` puts the element after it. */
export function searchBy(v: unknown, target: unknown, compare: unknown, wanted: Wanted): number {
  const array = checkSlice(v);
  checkComparator(compare, "compare", "the ByKey form; for a predicate, partitionPoint");
  const isUpper = wanted === "upper";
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
  const array = checkSlice(v);
  return Array.isArray(keys)
    ? searchByLevels(array, target, checkLevels(keys, order), wanted)
    : searchByOneKey(array, target, checkKey(keys), checkKeyOrder(order), wanted);
}

function searchByOneKey(
  v: Slice,
  target: unknown,
  key: KeyFunction,
  order: CheckedOrder,
  wanted: Wanted,
): number {
  checkTarget(target, order);
  const isUpper = wanted === "upper";
  let lo = 0;
  let tie = -1;
  let isTypeMet = false;
  let met: unknown;
  for (let hi = v.length; lo < hi; ) {
    const mid = middleOf(lo, hi);
    const value = key(v[mid]);
    const lead = compareInOrder(value, target, order);
    if (isUpper ? lead <= 0 : lead < 0) lo = mid + 1;
    else hi = mid;
    if (lead === 0) tie = mid;
    if (isTypeMet) continue;
    isTypeMet = hasTypeOf(target, value);
    if (!isTypeMet && !isMissing(value)) met = value;
  }
  if (!isTypeMet) checkUnmet(target, met, order);
  return wanted === "tie" ? tie : lo;
}

/** `target` has a key for each of the first levels. */
function searchByLevels(v: Slice, target: unknown, levels: CheckedLevel[], wanted: Wanted): number {
  if (!Array.isArray(target)) return reject("target", "an array of the first keys, beside levels", target);
  const { length } = target;
  if (!length || length > levels.length)
    reject("target.length", `from 1 to ${levels.length}`, length, RangeError);
  for (let depth = 0; depth < length; depth++) checkTarget(target[depth], levels[depth].order);
  // For each level: the target's key, once a key of its type has been met there; else any other key that is not missing.
  const met: unknown[] = [];
  let lo = 0;
  let tie = -1;
  for (let hi = v.length; lo < hi; ) {
    const mid = middleOf(lo, hi);
    let lead = 0;
    for (let depth = 0; lead === 0 && depth < length; depth++) {
      const value = levels[depth].key(v[mid]);
      lead = compareInOrder(value, target[depth], levels[depth].order);
      if (met[depth] !== target[depth] && !isMissing(value))
        met[depth] = hasTypeOf(target[depth], value) ? target[depth] : value;
    }
    if (wanted === "upper" ? lead <= 0 : lead < 0) lo = mid + 1;
    else hi = mid;
    if (lead === 0) tie = mid;
  }
  for (let depth = 0; depth < met.length; depth++)
    if (met[depth] !== target[depth]) checkUnmet(target[depth], met[depth], levels[depth].order);
  return wanted === "tie" ? tie : lo;
}
