import { checkFunction, checkKey, reject } from "@x/core-kernels/internal";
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
export function repeatsByKey<T>(keyOrName: unknown): Repeats<T> {
  const key = checkKey<T>(keyOrName);
  const repeats = naturalRepeats();
  return (item, index) => repeats(key(item, index), index);
}
