import type { Comparator, KeyOrder, Keys, Order, Sortable } from "@x/core-kernels";
import { mergingAsync } from "./merging-async.js";
import { comparatorOrdering, keyOrdering, naturalOrdering } from "./ordering.js";
import type { AsyncSource, Sources } from "./types.js";

/**
 * Returns an async iterator of the items of several sorted sources, async or plain, in order. The first reads of all
 * sources run at once. `return()` closes the sources at once, even while a read is pending; that read then reports
 * done. O(log k) comparisons per item, for k sources.
 *
 * @param sources - A list of async or plain iterables, each sorted in the given order.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are.
 * @throws `RangeError`, while it is read, for a source that is not sorted; `TypeError` for a value outside natural
 * order or a bad argument.
 * @example
 * ```ts
 * import { mergeAsync } from "@x/sorted";
 *
 * (await mergeAsync([[2, 4], [1, 3]]).next()).value; // => 1
 * ```
 */
export function mergeAsync<T extends Sortable>(
  sources: Sources<AsyncSource<T>>,
  order?: Order,
): AsyncGenerator<T, void, undefined> {
  return mergingAsync(sources, naturalOrdering(order));
}

/**
 * Returns an async iterator of the items of several sources that are sorted by `compare`, in order. O(log k)
 * comparisons per item, for k sources.
 *
 * @param sources - A list of async or plain iterables, each sorted in the given order.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * @throws `RangeError`, while it is read, for a source that is not sorted; `TypeError` for an argument or a result
 * of the wrong kind.
 * @example
 * ```ts
 * import { mergeAsyncBy } from "@x/sorted";
 *
 * (await mergeAsyncBy([[4, 2], [3, 1]], (a, b) => b - a).next()).value; // => 4
 * ```
 */
export function mergeAsyncBy<T>(
  sources: Sources<AsyncSource<T>>,
  compare: Comparator<T>,
): AsyncGenerator<T, void, undefined> {
  return mergingAsync(sources, comparatorOrdering(compare));
}

/**
 * Returns an async iterator of the items of several sources that are sorted by keys, in order. O(log k) comparisons
 * per item, for k sources.
 *
 * @param sources - A list of async or plain iterables, each sorted in the given order.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are; `compare` orders keys of any type, in place of natural order. Beside levels, it
 * gives their defaults.
 * @throws `RangeError`, while it is read, for a source that is not sorted; `TypeError` for a key outside natural
 * order or a bad argument.
 * @example
 * ```ts
 * import { mergeAsyncByKey } from "@x/sorted";
 *
 * (await mergeAsyncByKey([["z", "ccc"], ["aa"]], (s) => s.length).next()).value; // => "z"
 * ```
 */
export function mergeAsyncByKey<T, K = any>(
  sources: Sources<AsyncSource<T>>,
  keys: Keys<T, K>,
  order?: KeyOrder<K>,
): AsyncGenerator<T, void, undefined> {
  return mergingAsync(sources, keyOrdering(keys, order));
}
