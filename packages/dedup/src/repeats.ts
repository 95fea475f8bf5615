import type { Comparator, KeyOrder } from "@x/core-kernels";
import {
  checkedAtFirstCall,
  checkFunction,
  checkKey,
  checkOptions,
  checkResult,
  reject,
} from "@x/core-kernels/internal";
import { isSame } from "./is-same.js";
import type { Same } from "./types.js";

/** Sees the items in order from index 0, and says whether each repeats the last one kept. */
export type Repeats<T> = (item: T, index: number) => boolean;

/** @param ofNeighbour - Whether `same` gets the item just before, kept or not. */
export function repeatsBy<T>(same: Same<T>, ofNeighbour?: boolean): Repeats<T> {
  checkFunction("same", same);
  let kept: T;
  return (item, index) => {
    const result: unknown = index > 0 && same(item, kept);
    if (typeof result !== "boolean" && ((index === 1 && same.length === 1) || (result as Promise<T>)?.then)) {
      reject("same's result", "a boolean, not a promise or a key (use the ByKey form)", result);
    }
    if (!result || ofNeighbour) kept = item;
    return !!result;
  };
}

/** Whether two keys tie under `compare`. It does not see missing ones, which all tie with `null`, `undefined` or `NaN`. */
function tiesUnder(compare: Comparator<unknown>): Same<unknown> {
  const isMissing = (key: unknown): boolean => isSame(key ?? NaN, NaN);
  return (key, kept) =>
    isMissing(key) || isMissing(kept) ? isSame(key, kept) : !checkResult(compare(kept, key));
}

/** Repeats in natural order. */
export function naturalRepeats<T>(): Repeats<T> {
  let kept: T;
  return (item, index) => {
    if (index > 0 && isSame(item, kept)) return true;
    kept = item;
    return false;
  };
}

/** Remembers the key of the last item kept, so that each key is computed once. */
export function repeatsByKey<T>(keyOrName: unknown, order: KeyOrder<never> = {}): Repeats<T> {
  const key = checkKey<T>(keyOrName);
  checkOptions("order", order);
  const compare = order.compare as Comparator<unknown> | undefined;
  if (compare !== undefined) checkFunction("order.compare", compare);
  const repeats = compare ? repeatsBy(tiesUnder(checkedAtFirstCall(compare))) : naturalRepeats();
  return (item, index) => repeats(key(item, index), index);
}
