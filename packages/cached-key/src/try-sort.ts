import type { Comparator, KeyOrder, Keys, Slice } from "@x/core-kernels";
import {
  checkComparator,
  checkLevels,
  checkSlice,
  snapshotAll,
  sortByLevels,
  stablySortedBy,
  writeBack,
} from "@x/core-kernels/internal";
import { failureOf, guardedCompare, guardedLevel } from "./failures.js";
import type { KeySortResult, SortResult } from "./types.js";

/**
 * Sorts `v` in place by keys that may throw, and returns whether it did. If a key throws, the result holds the error
 * and the index of its element, and `v` is untouched. O(n log n) at worst.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order. Beside levels, it gives
 * their defaults.
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { trySortByCachedKey } from "@x/cached-key";
 *
 * const result = trySortByCachedKey(["2", "{", "1"], (text) => Number(JSON.parse(text)));
 * result.ok ? result.value : result.index; // => 1
 * ```
 */
export function trySortByCachedKey<V extends Slice, K = any>(
  v: V,
  keys: Keys<V[number], K>,
  order?: KeyOrder<K>,
): KeySortResult<V> {
  const array = checkSlice(v);
  const levels = checkLevels(keys, order).map(guardedLevel);
  const failure = failureOf(() => sortByLevels(array, levels));
  return failure ? { ok: false, error: failure.error, index: failure.index } : { ok: true, value: v };
}

/**
 * Sorts `v` in place, stably, by a comparator that may throw: returns the error, and leaves `v` untouched.
 * O(n log n) at worst, with O(n) scratch.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * @throws `TypeError` for a bad argument, or a result that is neither a number nor a bigint.
 * @example
 * ```ts
 * import { trySortBy } from "@x/cached-key";
 *
 * trySortBy(["10", "9"], (a, b) => BigInt(a) - BigInt(b)); // => { ok: true, value: ["9", "10"] }
 * trySortBy(["10", "nine"], (a, b) => BigInt(a) - BigInt(b)).ok; // => false
 * ```
 */
export function trySortBy<V extends Slice>(v: V, compare: Comparator<V[number]>): SortResult<V> {
  const array = checkSlice(v);
  checkComparator(compare);
  const before = snapshotAll<V[number]>(array);
  const after = before.slice();
  const failure = failureOf(() => stablySortedBy(after, guardedCompare(compare), compare));
  if (!failure) writeBack(array, 0, before, after);
  return failure ? { ok: false, error: failure.error } : { ok: true, value: v };
}
