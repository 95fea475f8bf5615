import type { Comparator, KeyOrder } from "@x/core-kernels";
import {
  type CheckedOrder,
  checkComparator,
  checkLevels,
  checkResult,
  countsAsMissing,
  isMissing,
  itself,
  type KeyFunction,
  reject,
} from "@x/core-kernels/internal";
import { isSame } from "./is-same.js";
import type { Same } from "./types.js";

/** What makes an item a repeat: its key is the `same` as that of an earlier one. Each key is computed once. */
export interface Repeats {
  key: KeyFunction;
  same: Same<unknown>;
  /** Whether two numbers or two strings are the same just if they are identical. */
  isNatural: boolean;
}

/** Whether the key `current` repeats the key `kept`. Two numbers, two strings or two blank cells need no call. */
export function isRepeat({ same, isNatural }: Repeats, current: unknown, kept: unknown): boolean {
  if (isNatural) {
    if (typeof current === "number" && typeof kept === "number")
      return current === kept || (Number.isNaN(current) && Number.isNaN(kept));
    if (typeof current === "string" && typeof kept === "string") return current === kept;
    if (current === null && kept === null) return true;
  }
  return same(current, kept);
}

/** Repeats in natural order. */
export function naturalRepeats(): Repeats {
  return { key: itself, same: isSame, isNatural: true };
}

/** Repeats by a caller's `same`, of which only `true` drops an item. */
export function repeatsBy<T>(same: Same<T>): Repeats {
  checkComparator(same, "same");
  return {
    key: itself,
    same(item, kept) {
      const result: unknown = same(item as T, kept as T);
      if (result && result !== true)
        reject("same's result", "a boolean (a comparator goes to the ByKey form, as order.compare)", result);
      return result === true;
    },
    isNatural: false,
  };
}

/** Repeats by a key or levels. An item whose every key is `undefined` has nothing to be known by, and is never one. */
export function repeatsByKey(keys: unknown, order: KeyOrder<never> | undefined): Repeats {
  const { key, same, isNatural } = runsOfKeys(keys, order);
  if (!Array.isArray(keys) || keys.length === 1)
    return { key, same: (current, kept) => current !== undefined && same(current, kept), isNatural };
  const hasKey = (values: unknown): boolean =>
    keys.length > 0 && (values as unknown[]).some((value) => value !== undefined);
  return { key, same: (current, kept) => hasKey(current) && same(current, kept), isNatural: false };
}

/** What makes a run go on: the same key at every level. A later `compare` is asked only if the earlier keys are the same. */
export function runsOfKeys(keys: unknown, order: KeyOrder<never> | undefined): Repeats {
  const levels = checkLevels(keys, order).map(
    ({ key, order }): Repeats => ({
      key,
      same: (current, kept) => {
        checkNotPromise(kept, order);
        checkNotPromise(current, order);
        return order.compare ? tiesUnder(order.compare, current, kept) : isSame(current, kept);
      },
      isNatural: !order.compare,
    }),
  );
  if (levels.length === 1) return levels[0];
  return {
    key: (item) => levels.map(({ key }) => key(item)),
    same: (current, kept) =>
      levels.every((level, depth) =>
        isRepeat(level, (current as unknown[])[depth], (kept as unknown[])[depth]),
      ),
    isNatural: false,
  };
}

/** Each promise is an object of its own, so no two would be the same. */
function checkNotPromise(key: unknown, order: CheckedOrder): void {
  if (typeof key === "object" && typeof (key as PromiseLike<unknown> | null)?.then === "function")
    reject(order.subject, "ready (await it before, and keep it in the item)", key);
}

/** Whether two keys tie under `compare`. A missing key, or one that counts as missing, is the same only as in natural order. */
function tiesUnder(compare: Comparator<unknown>, key: unknown, kept: unknown): boolean {
  if (isMissing(key) || isMissing(kept)) return isSame(key, kept);
  const result = checkResult(compare(kept, key));
  if (!Number.isNaN(result)) return result === 0;
  return countsAsMissing(compare, key) || countsAsMissing(compare, kept) ? isSame(key, kept) : true;
}

/**
 * A function that is shown the items in order, and says whether each repeats the last one kept.
 *
 * @param ofNeighbour - Whether `same` gets the item just before, kept or not.
 */
export function finderOf(repeats: Repeats, ofNeighbour?: boolean): (item: unknown) => boolean {
  const { key } = repeats;
  let kept: unknown;
  let isFirst = true;
  return (item) => {
    const current = key(item);
    const goesOn = !isFirst && isRepeat(repeats, current, kept);
    if (!goesOn || ofNeighbour) kept = current;
    isFirst = false;
    return goesOn;
  };
}
