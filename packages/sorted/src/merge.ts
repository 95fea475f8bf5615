import type { Comparator, CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { merging } from "./merging.js";
import { comparatorRule, keyRule, naturalRule } from "./rules.js";
import type { Sources } from "./types.js";

/**
 * A lazy iterator over the items of sources that are each in natural order, endless ones too. Ties come in the order of
 * the sources. O(log k) comparisons per item, with at most one item read ahead in each source. If it ends early, it
 * closes every source that it has started.
 *
 * @throws `RangeError`, while it is read, for a source that is not sorted; `TypeError` for a value outside natural
 * order or a bad argument.
 * @example
 * ```ts
 * import { merge } from "@x/sorted";
 *
 * [...merge([[2, 4], [1, 3]])]; // => [1, 2, 3, 4]
 * ```
 */
export function merge<T extends Sortable>(
  sources: Sources<Iterable<T>>,
  order?: Order,
): Generator<T, void, undefined> {
  return merging(sources, naturalRule(order));
}

/**
 * {@link merge} by a comparator. O(log k) comparisons per item, for k sources.
 *
 * @throws `RangeError`, while it is read, for a source that is not sorted; `TypeError` for an argument or a result
 * of the wrong kind.
 * @example
 * ```ts
 * import { mergeBy } from "@x/sorted";
 *
 * [...mergeBy([[4, 2], [3, 1]], (a, b) => b - a)]; // => [4, 3, 2, 1]
 * ```
 */
export function mergeBy<T>(
  sources: Sources<Iterable<T>>,
  compare: Comparator<T>,
): Generator<T, void, undefined> {
  return merging(sources, comparatorRule(compare));
}

/** `mergeByKey` for keys of any type, ordered by `order.compare`. */
export function mergeByKey<T, K, N = unknown>(
  sources: Sources<Iterable<T>>,
  key: Key<T, K> | Named<T, N>,
  order: CustomOrder<ValueOf<T, N, K>>,
): Generator<T, void, undefined>;
/** `mergeByKey` by several levels, of which a later one decides only ties. `order` gives their defaults. */
export function mergeByKey<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  sources: Sources<Iterable<T>>,
  levels: AnyLevels<T, A, B, C, D, E, F, G, H>,
  order?: LevelsOrder,
): Generator<T, void, undefined>;
/**
 * {@link merge} by a key that is computed once per item. Its index counts within the item's source. O(log k)
 * comparisons per item, for k sources.
 *
 * @throws `RangeError`, while it is read, for a source that is not sorted; `TypeError` for a key outside natural
 * order or a bad argument.
 * @example
 * ```ts
 * import { mergeByKey } from "@x/sorted";
 *
 * [...mergeByKey([["z", "ccc"], ["aa"]], (s) => s.length)]; // => ["z", "aa", "ccc"]
 * ```
 */
export function mergeByKey<T, K extends SortableKey>(
  sources: Sources<Iterable<T>>,
  key: Key<T, K> | KeyName<T>,
  order?: KeyOrder<K>,
): Generator<T, void, undefined>;
export function mergeByKey<T>(
  sources: Sources<Iterable<T>>,
  key: unknown,
  order?: KeyOrder<never>,
): Generator<T, void, undefined> {
  return merging(sources, keyRule(key, order));
}
