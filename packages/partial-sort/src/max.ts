import type { Comparator, CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { checkIterable } from "@x/core-kernels/internal";
import { firstByComparator, firstByKeys, firstValue } from "./first.js";
import { directedOrder, type Undirected } from "./top-k-arguments.js";

/**
 * The greatest item in natural order, the first of several that tie; `undefined` if there is none, or all are
 * missing. O(n) time in one pass, and O(1) memory.
 *
 * @throws `TypeError` for an element outside natural order or a bad argument.
 * @example
 * ```ts
 * import { max } from "@x/partial-sort";
 *
 * max([NaN, 1, 3]); // => 3
 * ```
 */
export function max<T extends Sortable>(
  items: Iterable<T>,
  order?: Undirected<Order>,
): NonNullable<T> | undefined {
  checkIterable(items);
  return firstValue(items, directedOrder(order, true)) as NonNullable<T> | undefined;
}

/**
 * {@link max} by a comparator, which sees missing values too. lodash's `maxBy` is {@link maxByKey} here. O(n) time
 * in one pass, and O(1) memory.
 *
 * @throws `TypeError` for a key in place of the comparator, or an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { maxBy } from "@x/partial-sort";
 *
 * maxBy(["bb", "c", "aa"], (a, b) => a.length - b.length); // => "bb"
 * ```
 */
export function maxBy<T>(items: Iterable<T>, compare: Comparator<T>): T | undefined {
  return firstByComparator(items, compare, "max");
}

/** `maxByKey` for keys of any type, ordered by `order.compare`. */
export function maxByKey<T, K, N = unknown>(
  items: Iterable<T>,
  key: Key<T, K> | Named<T, N>,
  order: Undirected<CustomOrder<ValueOf<T, N, K>>>,
): T | undefined;
/** `maxByKey` by several levels, each in the opposite of its direction. `order` gives their defaults. */
export function maxByKey<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  items: Iterable<T>,
  levels: AnyLevels<T, A, B, C, D, E, F, G, H>,
  order?: Undirected<LevelsOrder>,
): T | undefined;
/**
 * The item with the greatest key, the first of several that tie; `undefined` if there is none, or all keys are
 * missing. O(n) time in one pass, and O(1) memory.
 *
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { maxByKey } from "@x/partial-sort";
 *
 * maxByKey([{ age: null }, { age: 30 }, { age: 9 }], "age"); // => { age: 30 }
 * ```
 */
export function maxByKey<T, K extends SortableKey>(
  items: Iterable<T>,
  key: Key<T, K> | KeyName<T>,
  order?: Undirected<KeyOrder<K>>,
): T | undefined;
export function maxByKey<T>(items: Iterable<T>, key: unknown, order?: KeyOrder<never>): T | undefined {
  return firstByKeys(items, key, order, true);
}
