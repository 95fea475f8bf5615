import type { KeyOrder } from "@x/core-kernels";
import { checkIterable, orEmpty } from "@x/core-kernels/internal";
import { finderOf, naturalRepeats, type Repeats, repeatsBy, repeatsByKey } from "./repeats.js";
import type { RepeatKeys, Same } from "./types.js";

/**
 * A lazy iterator over the first item of each run of repeats. It reads no further than it must, so it works on
 * endless input. O(n) time and O(1) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { dedupIter } from "@x/dedup";
 *
 * [...dedupIter("aabca")]; // => ["a", "b", "c", "a"]
 * ```
 */
export function dedupIter<T>(items: Iterable<T>): Generator<T, void, undefined> {
  checkIterable(items);
  return withoutRepeats(items, naturalRepeats());
}

/**
 * Returns a lazy iterator of the items, without those for which `same(current, kept)` is true. A merge into `kept`
 * happens after `kept` was yielded. O(n) time and O(1) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param same - `(current, kept) => boolean`: `true` drops `current`, as a repeat of the last element that was kept.
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { dedupIterBy } from "@x/dedup";
 *
 * [...dedupIterBy([1, 2, 5, 6, 7], (current, kept) => current - kept < 2)]; // => [1, 5, 7]
 * ```
 */
export function dedupIterBy<T>(items: Iterable<T>, same: Same<T>): Generator<T, void, undefined> {
  checkIterable(items);
  return withoutRepeats(items, repeatsBy(same));
}

/**
 * Returns a lazy iterator of the items, without those that repeat the key of the item before. Keys that tie under
 * their `compare` are the same. O(n) time and O(1) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, compare? }`. Items are the same if their keys are at every level.
 * @param order - The order of an earlier sort. Only its `compare` is used: keys that tie under it are the same.
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { dedupIterByKey } from "@x/dedup";
 *
 * [...dedupIterByKey(["foo", "Foo", "bar"], (s) => s.toLowerCase())]; // => ["foo", "bar"]
 * ```
 */
export function dedupIterByKey<T, K = any>(
  items: Iterable<T>,
  keys: RepeatKeys<T, K>,
  order?: KeyOrder<K>,
): Generator<T, void, undefined> {
  checkIterable(items);
  return withoutRepeats(items, repeatsByKey(keys, order));
}

function* withoutRepeats<T>(items: Iterable<T>, repeats: Repeats): Generator<T, void, undefined> {
  const repeatsLast = finderOf(repeats);
  for (const item of orEmpty(items)) if (!repeatsLast(item)) yield item;
}
