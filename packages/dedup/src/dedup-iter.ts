import type { Key, KeyName, KeyOrder } from "@x/core-kernels";
import type { Named, ValueOf } from "@x/core-kernels/internal";
import { checkIterable, orEmpty } from "@x/core-kernels/internal";
import { finderOf, naturalRepeats, type Repeats, repeatsBy, repeatsByKey } from "./repeats.js";
import type { Same } from "./types.js";

/**
 * A lazy iterator over the first item of each run of repeats. It reads no further than it must, so it works on
 * endless input. O(n) time and O(1) memory.
 *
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
 * {@link dedupIter} by `same(current, kept)`. A merge into `kept` happens after `kept` was yielded. O(n) time and
 * O(1) memory.
 *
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
 * {@link dedupIter} by a key that is computed once per element. Keys that tie under `order.compare` are the same.
 * O(n) time and O(1) memory.
 *
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { dedupIterByKey } from "@x/dedup";
 *
 * [...dedupIterByKey(["foo", "Foo", "bar"], (s) => s.toLowerCase())]; // => ["foo", "bar"]
 * ```
 */
export function dedupIterByKey<T, K = unknown, N = unknown>(
  items: Iterable<T>,
  key: Key<T, K> | KeyName<T, unknown> | Named<T, N>,
  order?: KeyOrder<ValueOf<T, N, K>>,
): Generator<T, void, undefined> {
  checkIterable(items);
  return withoutRepeats(items, repeatsByKey(key, order));
}

function* withoutRepeats<T>(items: Iterable<T>, repeats: Repeats<T>): Generator<T, void, undefined> {
  const isRepeat = finderOf(repeats);
  let index = 0;
  for (const item of orEmpty(items)) if (!isRepeat(item, index++)) yield item;
}
