import type { KeyOrder, Slice } from "@x/core-kernels";
import { checkSlice, isManaged, snapshotAll, writeBack } from "@x/core-kernels/internal";
import { partition } from "./partition.js";
import { naturalRepeats, type Repeats, repeatsBy, repeatsByKey } from "./repeats.js";
import type { RepeatKeys, Same } from "./types.js";

/**
 * Moves the first element of each run of repeats to the front of `v`, in order, and returns their number.
 * The repeats follow in any order; none is lost. O(n) time and O(1) memory.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @throws `TypeError` for a bad argument, or a frozen array that has to change.
 * @example
 * ```ts
 * import { partitionDedup } from "@x/dedup";
 *
 * partitionDedup([1, 1, 2, 2, 1]); // => 3
 * ```
 */
export function partitionDedup(v: Slice): number {
  return moveRepeatsLast(v, naturalRepeats());
}

/**
 * Moves each element for which `same(current, kept)` is true to the end of `v`, and returns the number of the others.
 * `same` is called n − 1 times, and may merge `current` into `kept`. If it throws, `v` keeps its length and is a
 * permutation of what it was. O(n) time and O(1) memory.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param same - `(current, kept) => boolean`: `true` drops `current`, as a repeat of the last element that was kept.
 * @throws `TypeError` for a bad argument, or a frozen array that has to change.
 * @example
 * ```ts
 * import { partitionDedupBy } from "@x/dedup";
 *
 * partitionDedupBy([1, 2, 5, 6, 7], (current, kept) => current - kept < 2); // => 3
 * ```
 */
export function partitionDedupBy<V extends Slice>(v: V, same: Same<V[number]>): number {
  return moveRepeatsLast(v, repeatsBy(same));
}

/**
 * Moves each element that repeats the key of the one before to the end of `v`, and returns the number of the others.
 * Keys that tie under their `compare` are the same. If it throws, `v` keeps its length and is a permutation of what
 * it was. O(n) time and O(1) memory.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, compare? }`. Items are the same if their keys are at every level.
 * @param order - The order of an earlier sort. Only its `compare` is used: keys that tie under it are the same.
 * @throws `TypeError` for a bad argument, or a frozen array that has to change.
 * @example
 * ```ts
 * import { partitionDedupByKey } from "@x/dedup";
 *
 * partitionDedupByKey(["foo", "Foo", "bar"], (s) => s.toLowerCase()); // => 2
 * ```
 */
export function partitionDedupByKey<V extends Slice, K = any>(
  v: V,
  keys: RepeatKeys<V[number], K>,
  order?: KeyOrder<K>,
): number {
  return moveRepeatsLast(v, repeatsByKey(keys, order));
}

function moveRepeatsLast(v: Slice, repeats: Repeats): number {
  const array = checkSlice(v);
  if (!isManaged(array)) return partition(array, repeats, false);
  const before = snapshotAll(array);
  const after = before.slice();
  const kept = partition(after, repeats, false);
  writeBack(array, 0, before, after);
  return kept;
}
