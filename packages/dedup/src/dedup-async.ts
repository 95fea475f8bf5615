import type { KeyOrder } from "@x/core-kernels";
import { type AsyncItems, readAsync } from "./async-items.js";
import { finderOf, naturalRepeats, type Repeats, repeatsBy, repeatsByKey } from "./repeats.js";
import type { RepeatKeys, Same } from "./types.js";

/**
 * Returns an async iterator of the items without their consecutive repeats. It reads and closes `items` as
 * `for await` does. O(n) time and O(1) memory.
 *
 * @param items - An async iterable, such as a stream, or a plain one, whose promises are awaited.
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { dedupAsync } from "@x/dedup";
 *
 * const all = [];
 * for await (const item of dedupAsync([1, Promise.resolve(1), 2])) all.push(item);
 * all; // => [1, 2]
 * ```
 */
export function dedupAsync<T>(items: AsyncItems<T>): AsyncGenerator<T, void, undefined> {
  return withoutRepeats(items, naturalRepeats());
}

/**
 * Returns an async iterator of the items, without those for which `same(current, kept)` is true. O(n) time and O(1)
 * memory.
 *
 * @param items - An async iterable, such as a stream, or a plain one, whose promises are awaited.
 * @param same - `(current, kept) => boolean`: `true` drops `current`, as a repeat of the last element that was kept.
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { dedupAsyncBy } from "@x/dedup";
 *
 * const all = [];
 * for await (const item of dedupAsyncBy([1, 2, 5], (current, kept) => current - kept < 2)) all.push(item);
 * all; // => [1, 5]
 * ```
 */
export function dedupAsyncBy<T>(items: AsyncItems<T>, same: Same<T>): AsyncGenerator<T, void, undefined> {
  return withoutRepeats(items, repeatsBy(same));
}

/**
 * Returns an async iterator of the items, without those that repeat the key of the item before. Keys are not awaited.
 * O(n) time and O(1) memory.
 *
 * @param items - An async iterable, such as a stream, or a plain one, whose promises are awaited.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, compare? }`. Items are the same if their keys are at every level.
 * @param order - The order of an earlier sort. Only its `compare` is used: keys that tie under it are the same.
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { dedupAsyncByKey } from "@x/dedup";
 *
 * const all = [];
 * for await (const item of dedupAsyncByKey(["a", "b", "cc"], "length")) all.push(item);
 * all; // => ["a", "cc"]
 * ```
 */
export function dedupAsyncByKey<T, K = any>(
  items: AsyncItems<T>,
  keys: RepeatKeys<T, K>,
  order?: KeyOrder<K>,
): AsyncGenerator<T, void, undefined> {
  return withoutRepeats(items, repeatsByKey(keys, order));
}

function withoutRepeats<T>(items: AsyncItems<T>, repeats: Repeats): AsyncGenerator<T, void, undefined> {
  return readAsync(items, async function* (source) {
    const repeatsLast = finderOf(repeats);
    for await (const item of source) if (!repeatsLast(item)) yield item;
  });
}
