import type { Comparator, KeyOrder, Keys, Order, Sortable } from "@x/core-kernels";
import { merging } from "./merging.js";
import { comparatorOrdering, keyOrdering, naturalOrdering } from "./ordering.js";
import type { Sources } from "./types.js";

/**
 * A lazy iterator over the items of sources that are each in natural order, endless ones too. Ties come in the order of
 * the sources. O(log k) comparisons per item, with at most one item read ahead in each source. If it ends early, it
 * closes every source that it has started.
 *
 * @param sources - A list of iterables, each sorted in the given order.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are.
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
  return merging(sources, naturalOrdering(order));
}

/**
 * Returns a lazy iterator of the items of several sources that are sorted by `compare`, in order. O(log k)
 * comparisons per item, for k sources.
 *
 * @param sources - A list of iterables, each sorted in the given order.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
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
  return merging(sources, comparatorOrdering(compare));
}

/**
 * Returns a lazy iterator of the items of several sources that are sorted by keys, in order. O(log k) comparisons per
 * item, for k sources.
 *
 * @param sources - A list of iterables, each sorted in the given order.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` if the input is sorted downward; `missing`, `"first"` or `"last"`, says where
 * `null`, `undefined` and `NaN` are; `compare` orders keys of any type, in place of natural order. Beside levels, it
 * gives their defaults.
 * @throws `RangeError`, while it is read, for a source that is not sorted; `TypeError` for a key outside natural
 * order or a bad argument.
 * @example
 * ```ts
 * import { mergeByKey } from "@x/sorted";
 *
 * [...mergeByKey([["z", "ccc"], ["aa"]], (s) => s.length)]; // => ["z", "aa", "ccc"]
 * ```
 */
export function mergeByKey<T, K = any>(
  sources: Sources<Iterable<T>>,
  keys: Keys<T, K>,
  order?: KeyOrder<K>,
): Generator<T, void, undefined> {
  return merging(sources, keyOrdering(keys, order));
}
