import type { Comparator, Key, KeyOrder } from "@x/core-kernels";
import {
  checkedAtFirstCall,
  checkFunction,
  checkKey,
  checkOptions,
  checkResult,
  itself,
  reject,
} from "@x/core-kernels/internal";
import { isSame } from "./is-same.js";
import type { Same } from "./types.js";

/** What makes an item a repeat: its key is the `same` as that of an earlier one. Each key is computed once. */
export interface Repeats<T> {
  key: Key<T, unknown>;
  same: Same<unknown>;
}

export function repeatsBy<T>(same: Same<T>): Repeats<T> {
  checkFunction("same", same);
  let isFirst = true;
  return {
    key: itself,
    same(item, kept) {
      const result: unknown = same(item as T, kept as T);
      if (typeof result !== "boolean" && ((isFirst && same.length === 1) || (result as Promise<T>)?.then)) {
        reject("same's result", "a boolean, not a promise or a key (use the ByKey form)", result);
      }
      isFirst = false;
      return !!result;
    },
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
  return { key: itself, same: isSame };
}

export function repeatsByKey<T>(keyOrName: unknown, order: KeyOrder<never> = {}): Repeats<T> {
  const key = checkKey<T>(keyOrName);
  checkOptions("order", order);
  const compare = order.compare as Comparator<unknown> | undefined;
  if (compare !== undefined) checkFunction("order.compare", compare);
  return { key, same: compare ? tiesUnder(checkedAtFirstCall(compare)) : isSame };
}

/**
 * A function that is shown the items in order from index 0, and says whether each repeats the last one kept.
 *
 * @param ofNeighbour - Whether `same` gets the item just before, kept or not.
 */
export function finderOf<T>(
  { key, same }: Repeats<T>,
  ofNeighbour?: boolean,
): (item: T, index: number) => boolean {
  let kept: unknown;
  return (item, index) => {
    const current = key(item, index);
    const isRepeat = index > 0 && same(current, kept);
    if (!isRepeat || ofNeighbour) kept = current;
    return isRepeat;
  };
}
