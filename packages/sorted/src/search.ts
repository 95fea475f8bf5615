// Binary search, in natural order, by a comparator and by keys.
import type { Comparator, KeyOrder, Order, Slice } from "@x/core-kernels";
import {
  type CheckedLevel,
  type CheckedOrder,
  checkFunction,
  checkLevels,
  checkNaturalOrder,
  checkNotKey,
  checkResult,
  checkSlice,
  checkSortable,
  compareInOrder,
  compareKeys,
  keysAtLevels,
  reject,
} from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";

/** The index that a search gives: of the first element not before the target, the first after it, or the first tie. */
export type Wanted = "lower" | "upper" | "tie";

/** Compares the element at `index` with the target. */
type Probe<Context> = (item: unknown, index: number, target: unknown, context: Context) => number;

/** Within 0 to the length, whatever `probe` says; or -1 for no tie. */
export function bisect<Context>(
  v: Slice,
  target: unknown,
  probe: Probe<Context>,
  context: Context,
  wanted: Wanted,
): number {
  let lo = 0;
  let tie = -1;
  for (let hi = v.length; lo < hi; ) {
    const mid = lo + ((hi - lo) >>> 1);
    const result = probe(v[mid], mid, target, context);
    if (wanted === "upper" ? !(result > 0) : result < 0) lo = mid + 1;
    else hi = mid;
    if (wanted === "tie" && !result) tie = mid;
  }
  return wanted === "tie" ? tie : lo;
}

const inOrder: Probe<CheckedOrder> = (item, _index, target, order) => compareInOrder(item, target, order);
const byComparator: Probe<Comparator<unknown>> = (item, _index, target, compare) =>
  checkResult(compare(item, target));
const byLevel: Probe<CheckedLevel> = (item, index, target, { key, order }) =>
  compareInOrder(key(item, index), target, order);
const byLevels: Probe<CheckedLevel[]> = (item, index, target, levels) =>
  compareKeys(levels, keysAtLevels(levels, item, index), target as unknown[]);

export function search(v: unknown, target: unknown, order: Order | undefined, wanted: Wanted): number {
  return searchInOrder(checkSlice(v), target, checkNaturalOrder(order), wanted);
}

export function searchInOrder(array: Slice, target: unknown, checked: CheckedOrder, wanted: Wanted): number {
  if (typeof target !== "number") checkSortable(target);
  const index = accelerators.search(array, target, checked, wanted === "upper");
  if (index === undefined) return bisect(array, target, inOrder, checked, wanted);
  return wanted !== "tie" || Array.prototype.at.call(array, index) === target ? index : -1;
}

export function searchBy(v: unknown, target: unknown, comparator: unknown, wanted: Wanted): number {
  const array = checkSlice(v);
  checkFunction("compare", comparator);
  const compare = comparator as Comparator<unknown>;
  if (compare.length === 1 && array.length) {
    // A predicate may give the same answer for both, so its answer counts as text, which only a key gives.
    const ask = (a: unknown, b: unknown): unknown => {
      const result = compare(a, b);
      return typeof result === "boolean" ? "" : result;
    };
    checkNotKey(
      compare,
      array[0],
      array.length > 1 ? array[1] : target,
      ask,
      "partitionPoint function or the ByKey",
    );
  }
  return bisect(array, target, byComparator, compare, wanted);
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
  if (!Array.isArray(keys)) return searchByLevel(array, target, levels[0], wanted);
  if (!Array.isArray(target)) return reject("target", "an array of the first keys, beside levels", target);
  if (!target.length || target.length > levels.length) {
    reject("target.length", `from 1 to ${levels.length}`, target.length, RangeError);
  }
  return searchByLevels(array, target, levels.slice(0, target.length), wanted);
}

function searchByLevel(v: Slice, target: unknown, level: CheckedLevel, wanted: Wanted): number {
  if (typeof target !== "number" && !level.order.compare) checkSortable(target);
  return bisect(v, target, byLevel, level, wanted);
}

/** In a checked array, with one key of `target` for each level. */
export function searchByLevels(v: Slice, target: unknown[], levels: CheckedLevel[], wanted: Wanted): number {
  levels.forEach(({ order }, depth) => {
    if (!order.compare) checkSortable(target[depth]);
  });
  return bisect(v, target, byLevels, levels, wanted);
}
