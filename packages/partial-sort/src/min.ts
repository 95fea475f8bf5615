import type { Comparator, CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { checkIterable } from "@x/core-kernels/internal";
import { firstByComparator, firstByKeys, firstValue } from "./first.js";
import { directedOrder, type Undirected } from "./top-k-arguments.js";

/**
 * The least item in natural order, the first of several that tie; `undefined` if there is none, or all are missing.
 * O(n) time in one pass, and O(1) memory.
 *
 * @throws `TypeError` for an element outside natural order or a bad argument.
 * @example
 * ```ts
 * import { min } from "@x/partial-sort";
 *
 * min([5, undefined, 3, null]); // => 3
 * ```
 */
export function min<T extends Sortable>(
  items: Iterable<T>,
  order?: Undirected<Order>,
): NonNullable<T> | undefined {
  checkIterable(items);
  return firstValue(items, directedOrder(order, false)) as NonNullable<T> | undefined;
}

/**
 * {@link min} by a comparator, which sees missing values too. lodash's `minBy` is {@link minByKey} here. O(n) time
 * in one pass, and O(1) memory.
 *
 * @throws `TypeError` for a key in place of the comparator, or an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { minBy } from "@x/partial-sort";
 *
 * minBy(["bb", "c", "aa"], (a, b) => a.length - b.length); // => "c"
 * ```
 */
export function minBy<T>(items: Iterable<T>, compare: Comparator<T>): T | undefined {
  return firstByComparator(items, compare, "min");
}

/** `minByKey` for keys of any type, ordered by `order.compare`. */
export function minByKey<T, K, N = unknown>(
  items: Iterable<T>,
  key: Key<T, K> | Named<T, N>,
  order: Undirected<CustomOrder<ValueOf<T, N, K>>>,
): T | undefined;
/** `minByKey` by several levels, of which a later one decides only ties. `order` gives their defaults. */
export function minByKey<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  items: Iterable<T>,
  levels: AnyLevels<T, A, B, C, D, E, F, G, H>,
  order?: Undirected<LevelsOrder>,
): T | undefined;
/**
 * The item with the least key, the first of several that tie; `undefined` if there is none, or all keys are missing.
 * O(n) time in one pass, and O(1) memory.
 *
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { minByKey } from "@x/partial-sort";
 *
 * minByKey([{ age: null }, { age: 30 }, { age: 9 }], "age"); // => { age: 9 }
 * ```
 */
export function minByKey<T, K extends SortableKey>(
  items: Iterable<T>,
  key: Key<T, K> | KeyName<T>,
  order?: Undirected<KeyOrder<K>>,
): T | undefined;
export function minByKey<T>(items: Iterable<T>, key: unknown, order?: KeyOrder<never>): T | undefined {
  return firstByKeys(items, key, order, false);
}
