import type { Comparator, KeyOrder } from "@x/core-kernels";
import {
  COMPARATOR,
  checkLevels,
  checkResult,
  isMissing,
  itself,
  type KeyFunction,
  keysAtLevels,
  reject,
} from "@x/core-kernels/internal";
import { isSame } from "./is-same.js";
import type { Same } from "./types.js";

/** What makes an item a repeat: its key is the `same` as that of an earlier one. Each key is computed once. */
export interface Repeats {
  key: KeyFunction;
  same: Same<unknown>;
}

export function repeatsBy<T>(same: Same<T>): Repeats {
  const expected = "a function that returns a boolean (use ByKey for a key or comparator)";
  if (typeof same !== "function" || COMPARATOR in same) reject("same", expected, same);
  let mayBeKey = same.length === 1;
  return {
    key: itself,
    same(item, kept) {
      const result: unknown = same(item as T, kept as T);
      if (mayBeKey ? typeof result !== "boolean" : (result as Promise<T>)?.then)
        reject("same", expected, result);
      mayBeKey = false;
      return result as boolean;
    },
  };
}

/** Whether two keys tie under `compare`. It does not see missing ones, which all tie with `null`, `undefined` or `NaN`. */
function tiesUnder(compare: Comparator<unknown>): Same<unknown> {
  return (key, kept) =>
    isMissing(key) || isMissing(kept) ? isSame(key, kept) : !checkResult(compare(kept, key));
}

/** Repeats in natural order. */
export function naturalRepeats(): Repeats {
  return { key: itself, same: isSame };
}

/** Repeats by a key, or by a list of levels, where a later `compare` is asked only if the earlier keys are the same. */
export function repeatsByKey(keys: unknown, order: KeyOrder<never> | undefined): Repeats {
  const levels = checkLevels(keys, order);
  const sameAt = levels.map(({ order: { compare } }) => (compare ? tiesUnder(compare) : isSame));
  if (levels.length === 1) return { key: levels[0].key, same: sameAt[0] };
  return {
    key: (item, index) => keysAtLevels(levels, item, index),
    same: (current, kept) =>
      sameAt.every((same, depth) => same((current as unknown[])[depth], (kept as unknown[])[depth])),
  };
}

/**
 * A function that is shown the items in order from index 0, and says whether each repeats the last one kept.
 *
 * @param ofNeighbour - Whether `same` gets the item just before, kept or not.
 */
export function finderOf(
  { key, same }: Repeats,
  ofNeighbour?: boolean,
): (item: unknown, index: number) => boolean {
  let kept: unknown;
  return (item, index) => {
    const current = key(item, index);
    const isRepeat = index > 0 && same(current, kept);
    if (!isRepeat || ofNeighbour) kept = current;
    return isRepeat;
  };
}
