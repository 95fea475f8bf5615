import type { Comparator, Key, KeyOrder, Order } from "@x/core-kernels";
import {
  COMPARATOR,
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
  const isMissing = (key: unknown): boolean => isSame(key ?? NaN, NaN);
  return (key, kept) =>
    isMissing(key) || isMissing(kept) ? isSame(key, kept) : !checkResult(compare(kept, key));
}

/** Repeats in natural order. */
export function naturalRepeats<T>(): Repeats<T> {
  return { key: itself, same: isSame };
}

/** The `same` that an order or a level asks for, or `otherwise`. */
function sameIn({ compare }: KeyOrder<never>, name: string, otherwise: Same<unknown>): Same<unknown> {
  if (compare === undefined) return otherwise;
  checkFunction(`${name}.compare`, compare);
  return tiesUnder(checkedAtFirstCall(compare as Comparator<unknown>));
}

/** Repeats by a key, or by a list of levels, where a later `compare` is asked only if the earlier keys are the same. */
export function repeatsByKey<T>(keys: unknown, order: Order = {}): Repeats<T> {
  checkOptions("order", order);
  const same = sameIn(order, "order", isSame);
  if (!Array.isArray(keys)) return { key: checkKey(keys), same };
  const levels = Array.from(
    keys,
    (level, depth): Repeats<T> =>
      typeof level === "object" && level
        ? { key: checkKey(level.key, depth, ".key"), same: sameIn(level, `keys[${depth}]`, same) }
        : { key: checkKey(level, depth, ""), same },
  );
  return {
    key: (item, index) => levels.map(({ key }) => key(item, index)),
    same: (current, kept) =>
      levels.every(({ same }, depth) => same((current as unknown[])[depth], (kept as unknown[])[depth])),
  };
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
