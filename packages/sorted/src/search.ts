// Binary search, in natural order, by a comparator and by keys.

import type { Comparator, KeyOrder, Order, Slice } from "@x/core-kernels";
import {
  type CheckedLevel,
  type CheckedOrder,
  checkComparator,
  checkLevels,
  checkOrder,
  checkResult,
  checkSlice,
  checkSortable,
  compareInOrder,
  itself,
  reject,
} from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { checkTargetType, closerInType } from "./target-type.js";

/** The index that a search gives: of the first element not before the target, the first after it, or the first tie. */
export type Wanted = "lower" | "upper" | "tie";

/**
 * Within 0 to `length`, whatever `probe` says; or -1 for no tie.
 *
 * @param probe - Compares the element at an index with the target.
 */
export function bisect(length: number, probe: (index: number) => number, wanted: Wanted): number {
  let lo = 0;
  let tie = -1;
  for (let hi = length; lo < hi; ) {
    const mid = lo + ((hi - lo) >>> 1);
    const result = probe(mid);
    if (wanted === "upper" ? result <= 0 : result < 0) lo = mid + 1;
    else hi = mid;
    if (result === 0) tie = mid;
  }
  return wanted === "tie" ? tie : lo;
}

export function search(v: unknown, target: unknown, order: Order | undefined, wanted: Wanted): number {
  return searchInOrder(checkSlice(v), target, checkOrder(order), wanted);
}

export function searchInOrder(array: Slice, target: unknown, order: CheckedOrder, wanted: Wanted): number {
  const index = accelerators.search(array, target, order, wanted === "upper");
  if (index === undefined) return searchByLevels(array, [target], [{ key: itself, order }], wanted);
  return wanted !== "tie" || Array.prototype.at.call(array, index) === target ? index : -1;
}

/** The target may be of another type, so it is never compared with itself: `NaN` puts the element after it. */
export function searchBy(v: unknown, target: unknown, compare: unknown, wanted: Wanted): number {
  const array = checkSlice(v);
  checkComparator(compare, "compare", "the ByKey form; for a predicate, partitionPoint");
  return bisect(array.length, (i) => checkResult((compare as Comparator<unknown>)(array[i], target)), wanted);
}

export function searchByKey(
  v: unknown,
  target: unknown,
  keys: unknown,
  order: KeyOrder<never> | undefined,
  wanted: Wanted,
): number {
  const array = checkSlice(v);
  const levels = checkLevels(keys, order);
  if (!Array.isArray(keys)) return searchByLevels(array, [target], levels, wanted);
  if (!Array.isArray(target)) return reject("target", "an array of the first keys, beside levels", target);
  if (!target.length || target.length > levels.length)
    reject("target.length", `from 1 to ${levels.length}`, target.length, RangeError);
  return searchByLevels(array, target, levels, wanted);
}

/** In a checked array, with a key in `target` for each of the first levels. */
function searchByLevels(v: Slice, target: unknown[], levels: CheckedLevel[], wanted: Wanted): number {
  for (let depth = 0; depth < target.length; depth++)
    checkSortable(target[depth], levels[depth].order, "target");
  const met: unknown[] = [];
  const probe = (i: number): number => {
    let result = 0;
    for (let depth = 0; result === 0 && depth < target.length; depth++) {
      const key = levels[depth].key(v[i]);
      met[depth] = closerInType(met[depth], key, target[depth]);
      result = compareInOrder(key, target[depth], levels[depth].order);
    }
    return result;
  };
  const index = bisect(v.length, probe, wanted);
  for (let depth = 0; depth < met.length; depth++)
    checkTargetType(target[depth], met[depth], levels[depth].order);
  return index;
}
