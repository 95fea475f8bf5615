import type { Key } from "@x/core-kernels";
import { checkFunction } from "@x/core-kernels/internal";
import { isSame } from "./is-same.js";
import type { Same } from "./types.js";

/** Sees the items in order from index 0, and says whether each repeats the last one kept. */
export type Repeats<T> = (item: T, index: number) => boolean;

export function repeatsBy<T>(same: Same<T>): Repeats<T> {
  checkFunction("same", same);
  let kept: T;
  return (item, index) => {
    if (index && same(item, kept)) return true;
    kept = item;
    return false;
  };
}

/** Remembers the key of the last item kept, so that each key is computed once. */
export function repeatsByKey<T>(key: Key<T, unknown>): Repeats<T> {
  checkFunction("key", key);
  const repeats = repeatsBy(isSame);
  return (item, index) => repeats(key(item, index), index);
}
