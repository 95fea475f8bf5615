import type { Comparator, CustomOrder, Key, KeyName, KeyOrder, Slice } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import {
  checkFunction,
  checkNotKey,
  checkSlice,
  type Level,
  snapshotAll,
  sortByLevels,
  stablySortedBy,
  writeBack,
} from "@x/core-kernels/internal";
import { failureOf, guarded, guardedCompare, guardedName } from "./failures.js";
import { checkLevels } from "./levels.js";
import type { KeySortResult, SortResult } from "./types.js";

/** `trySortByCachedKey` for keys of any type, ordered by `order.compare`. */
export function trySortByCachedKey<V extends Slice, K, N = unknown>(
  v: V,
  keys: Key<V[number], K> | Named<V[number], N>,
  order: CustomOrder<ValueOf<V[number], N, K>>,
): KeySortResult<V>;
/** `trySortByCachedKey` by several levels. A later one decides only ties; `order` gives the levels' defaults. */
export function trySortByCachedKey<
  V extends Slice,
  A,
  B,
  C,
  D,
  E = unknown,
  F = unknown,
  G = unknown,
  H = unknown,
>(v: V, keys: AnyLevels<V[number], A, B, C, D, E, F, G, H>, order?: LevelsOrder): KeySortResult<V>;
/**
 * `sortByCachedKey` for keys that may throw: returns the error with its element's index, and leaves `v`
 * untouched. O(n log n) at worst.
 *
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { trySortByCachedKey } from "@x/cached-key";
 *
 * const result = trySortByCachedKey(["2", "{", "1"], (text) => Number(JSON.parse(text)));
 * result.ok ? result.value : result.index; // => 1
 * ```
 */
export function trySortByCachedKey<V extends Slice, K extends SortableKey>(
  v: V,
  keys: Key<V[number], K> | KeyName<V[number]>,
  order?: KeyOrder<K>,
): KeySortResult<V>;
export function trySortByCachedKey(v: Slice, keys: unknown, order?: KeyOrder<never>): KeySortResult<Slice> {
  const array = checkSlice(v);
  const levels = checkLevels(keys, order, guardedCompare).map(
    ({ key, order, given }): Level => ({
      key: typeof given === "string" ? guardedName(key, given) : guarded(key, true),
      order,
    }),
  );
  const failure = failureOf(() => sortByLevels(array, levels));
  return failure ? { ok: false, error: failure.error, index: failure.index } : { ok: true, value: v };
}

/**
 * Sorts `v` in place, stably, by a comparator that may throw: returns the error, and leaves `v` untouched.
 * O(n log n) at worst, with O(n) scratch.
 *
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
  checkFunction("compare", compare);
  const before = snapshotAll<V[number]>(array);
  const after = before.slice();
  const failure = failureOf(() => {
    const ask = guarded(compare, false);
    if (before.length > 1) checkNotKey(compare, before[0], before[1], ask);
    stablySortedBy(after, ask, compare);
  });
  if (!failure) writeBack(array, 0, before, after);
  return failure ? { ok: false, error: failure.error } : { ok: true, value: v };
}
