import type { Comparator, Keys, Sortable } from "@x/core-kernels";
import { checkIterable } from "@x/core-kernels/internal";
import { firstByComparator, firstByKey, firstValue } from "./first.js";
import { directedOrder, type TopKeyOrder, type TopOrder } from "./top-k-arguments.js";

/**
 * The greatest item in natural order, the first of several that tie; `undefined` if there is none, or all are
 * missing. O(n) time in one pass, and O(1) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param order - `missing`, `"first"` or `"last"`, says where `null`, `undefined` and `NaN` go.
 * @throws `TypeError` for an element outside natural order or a bad argument.
 * @example
 * ```ts
 * import { max } from "@x/partial-sort";
 *
 * max([NaN, 1, 3]); // => 3
 * ```
 */
export function max<T extends Sortable>(items: Iterable<T>, order?: TopOrder): NonNullable<T> | undefined {
  checkIterable(items);
  return firstValue(items, directedOrder(order, true)) as NonNullable<T> | undefined;
}

/**
 * Returns the first of the greatest items under `compare`, or `undefined` if there is none. lodash's `maxBy` is
 * {@link maxByKey} here. O(n) time in one pass, and O(1) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param compare - `(a, b) => number`: negative if `a` is less, positive if it is greater, and zero for a tie.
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

/**
 * The item with the greatest key, the first of several that tie; `undefined` if there is none, or all keys are
 * missing. O(n) time in one pass, and O(1) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it. Each level
 * counts from its far end: the greatest key wins, or at a later level with `descending` the least.
 * @param order - `missing`, `"first"` or `"last"`, says where `null`, `undefined` and `NaN` go; `compare` orders
 * keys of any type, in place of natural order. Beside levels, it gives their defaults.
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { maxByKey } from "@x/partial-sort";
 *
 * maxByKey([{ age: null }, { age: 30 }, { age: 9 }], "age"); // => { age: 30 }
 * ```
 */
export function maxByKey<T, K = any>(
  items: Iterable<T>,
  keys: Keys<T, K>,
  order?: TopKeyOrder<K>,
): T | undefined {
  return firstByKey(items, keys, order, true);
}
