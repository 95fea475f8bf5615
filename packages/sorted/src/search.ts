// The three ways to find the first element that is not before a target or, `pastTies`, the first that is after it.
import type { Comparator, KeyOrder, Order, Slice } from "@x/core-kernels";
import {
  checkFunction,
  checkLevels,
  checkNaturalOrder,
  checkNotKey,
  checkResult,
  checkSortable,
  compareInOrder,
  compareKeys,
  keysOf,
  type Level,
  open,
  read,
  reject,
} from "@x/core-kernels/internal";
import { searchLanes as searchDoubles } from "./number-search.js" with { copy: "doubles" };
import { searchLanes as searchIntegers } from "./number-search.js" with { copy: "integers" };
import { searchArray as searchWholeNumbers } from "./number-search.js" with { copy: "whole" };
import { searchArray } from "./number-search.js";

/** Within 0 to the length, whatever `compareToTarget` says. */
function bisect(
  v: Slice,
  pastTies: boolean,
  compareToTarget: (item: unknown, index: number) => number,
): number {
  let lo = 0;
  for (let hi = v.length; lo < hi; ) {
    const mid = lo + Math.floor((hi - lo) / 2);
    const result = compareToTarget(read<unknown>(v, mid), mid);
    if (pastTies ? !(result > 0) : result < 0) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}

/** For the commonest kinds of array, and a `target` that is not `NaN`; else -1. */
function searchNumbers(v: unknown, target: number, pastTies: boolean): number {
  // The target tells what kinds of array to expect, which keeps each copy to a few.
  if (Array.isArray(v))
    return ((target | 0) === target ? searchWholeNumbers : searchArray)(v, target, pastTies);
  const kind = (v as Slice | undefined)?.constructor;
  if (kind === Float64Array) return searchDoubles(v as Float64Array, target, pastTies);
  return kind === Int32Array ? searchIntegers(v as Int32Array, target, pastTies) : -1;
}

export function search(v: unknown, target: unknown, order: Order | undefined, pastTies: boolean): number {
  const isNumber = order === undefined && typeof target === "number" && !Number.isNaN(target);
  const index = isNumber ? searchNumbers(v, target, pastTies) : -1;
  return index < 0 ? searchValues(v, target, order, pastTies) : index;
}

function searchValues(v: unknown, target: unknown, order: Order | undefined, pastTies: boolean): number {
  const array = open(v as Slice);
  const checked = checkNaturalOrder(order);
  checkSortable(target);
  return bisect(array, pastTies, (item) => compareInOrder(item, target, checked));
}

export function searchBy(v: unknown, target: unknown, comparator: unknown, pastTies: boolean): number {
  const array = open(v as Slice);
  checkFunction("compare", comparator);
  const compare = comparator as Comparator<unknown>;
  if (compare.length === 1 && array.length) {
    checkNotKey(compare, read<unknown>(array, 0), array.length > 1 ? read<unknown>(array, 1) : target);
  }
  return bisect(array, pastTies, (item) => checkResult(compare(item, target)));
}

export function searchByKey(
  v: unknown,
  target: unknown,
  keys: unknown,
  order: KeyOrder<never> | undefined,
  pastTies: boolean,
): number {
  const array = open(v as Slice);
  const levels = checkLevels(keys, order);
  if (!Array.isArray(keys)) return searchByLevels(array, [target], levels, pastTies);
  if (!Array.isArray(target)) return reject("target", "an array of the first keys, beside levels", target);
  if (!target.length || target.length > levels.length) {
    reject("target.length", `from 1 to ${levels.length}`, target.length, RangeError);
  }
  return searchByLevels(array, target, levels.slice(0, target.length), pastTies);
}

/** In an opened array, with one key of `target` for each level. */
export function searchByLevels(v: Slice, target: unknown[], levels: Level[], pastTies: boolean): number {
  levels.forEach(({ order }, depth) => {
    if (!order.compare) checkSortable(target[depth]);
  });
  return bisect(v, pastTies, (item, index) => compareKeys(levels, keysOf(levels, item, index), target));
}
