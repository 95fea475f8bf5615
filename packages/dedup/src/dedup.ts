import type { KeyOrder, Slice } from "@x/core-kernels";
import { removeRepeats } from "./remove-repeats.js";
import { naturalRepeats, repeatsBy, repeatsByKey } from "./repeats.js";
import type { Deduped, RepeatKeys, Same } from "./types.js";

/**
 * Removes consecutive repeats, keeping the first of each run: values that are identical or tie in natural
 * order. Shortens and returns an array; returns a `subarray` of a typed array. O(n).
 *
 * @param v - An array or a typed array, which is changed in place.
 * @throws `TypeError` for a bad argument, or a frozen array that has to change.
 * @example
 * ```ts
 * import { dedup } from "@x/dedup";
 *
 * dedup([1, 1, 2, NaN, NaN, 1]); // => [1, 2, NaN, 1]
 * ```
 */
export function dedup<V extends Slice>(v: V): Deduped<V> {
  return removeRepeats(v, naturalRepeats());
}

/**
 * Removes each element for which `same(current, kept)` is true, in place, and returns what is kept. `same` is called
 * n − 1 times, and may merge `current` into `kept`. If it throws, `v` keeps its length and is a permutation of what
 * it was. O(n).
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param same - `(current, kept) => boolean`: `true` drops `current`, as a repeat of the last element that was kept.
 * @throws `TypeError` for a bad argument, or a frozen array that has to change.
 * @example
 * ```ts
 * import { dedupBy } from "@x/dedup";
 *
 * dedupBy([1, 2, 5, 6, 7], (current, kept) => current - kept < 2); // => [1, 5, 7]
 * ```
 */
export function dedupBy<V extends Slice>(v: V, same: Same<V[number]>): Deduped<V> {
  return removeRepeats(v, repeatsBy(same));
}

/**
 * Removes each element that repeats the key of the one before, in place, and returns what is kept. Keys that tie
 * under their `compare` are the same. If it throws, `v` keeps its length and is a permutation of what it was. O(n).
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, compare? }`. Items are the same if their keys are at every level.
 * @param order - The order of an earlier sort. Only its `compare` is used: keys that tie under it are the same.
 * @throws `TypeError` for a bad argument, or a frozen array that has to change.
 * @example
 * ```ts
 * import { dedupByKey } from "@x/dedup";
 *
 * dedupByKey(["foo", "Foo", "bar"], (s) => s.toLowerCase()); // => ["foo", "bar"]
 * ```
 */
export function dedupByKey<V extends Slice, K = any>(
  v: V,
  keys: RepeatKeys<V[number], K>,
  order?: KeyOrder<K>,
): Deduped<V> {
  return removeRepeats(v, repeatsByKey(keys, order));
}
