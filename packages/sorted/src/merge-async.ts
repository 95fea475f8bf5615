import type { Comparator, CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { mergingAsync } from "./merging-async.js";
import { comparatorRule, keyRule, naturalRule } from "./rules.js";
import type { AsyncSource, Sources } from "./types.js";

/**
 * `merge` as an async iterator, over async or plain iterables. The first reads of all sources run at once.
 * `return()` closes the sources at once, even while a read is pending; that read then reports done. O(log k)
 * comparisons per item, for k sources.
 *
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
  return mergingAsync(sources, naturalRule(order));
}

/**
 * {@link mergeAsync} by a comparator. O(log k) comparisons per item, for k sources.
 *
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
  return mergingAsync(sources, comparatorRule(compare));
}

/** `mergeAsyncByKey` for keys of any type, ordered by `order.compare`. */
export function mergeAsyncByKey<T, K, N = unknown>(
  sources: Sources<AsyncSource<T>>,
  key: Key<T, K> | Named<T, N>,
  order: CustomOrder<ValueOf<T, N, K>>,
): AsyncGenerator<T, void, undefined>;
/** `mergeAsyncByKey` by several levels, of which a later one decides only ties. `order` gives their defaults. */
export function mergeAsyncByKey<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  sources: Sources<AsyncSource<T>>,
  levels: AnyLevels<T, A, B, C, D, E, F, G, H>,
  order?: LevelsOrder,
): AsyncGenerator<T, void, undefined>;
/**
 * {@link mergeAsync} by a key that is computed once per item. Its index counts within the item's source. O(log k)
 * comparisons per item, for k sources.
 *
 * @throws `RangeError`, while it is read, for a source that is not sorted; `TypeError` for a key outside natural
 * order or a bad argument.
 * @example
 * ```ts
 * import { mergeAsyncByKey } from "@x/sorted";
 *
 * (await mergeAsyncByKey([["z", "ccc"], ["aa"]], (s) => s.length).next()).value; // => "z"
 * ```
 */
export function mergeAsyncByKey<T, K extends SortableKey>(
  sources: Sources<AsyncSource<T>>,
  key: Key<T, K> | KeyName<T>,
  order?: KeyOrder<K>,
): AsyncGenerator<T, void, undefined>;
export function mergeAsyncByKey<T>(
  sources: Sources<AsyncSource<T>>,
  key: unknown,
  order?: KeyOrder<never>,
): AsyncGenerator<T, void, undefined> {
  return mergingAsync(sources, keyRule(key, order));
}
