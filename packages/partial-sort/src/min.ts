import type { Comparator, Keys, Sortable } from "@x/core-kernels";
import { checkIterable } from "@x/core-kernels/internal";
import { firstByComparator, firstByKey, firstValue } from "./first.js";
import { directedOrder, type TopKeyOrder, type TopOrder } from "./top-k-arguments.js";

/**
 * The least item in natural order, the first of several that tie; `undefined` if there is none, or all are missing.
 * O(n) time in one pass, and O(1) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param order - `missing`, `"first"` or `"last"`, says where `null`, `undefined` and `NaN` go.
 * @throws `TypeError` for an element outside natural order or a bad argument.
 * @example
 * ```ts
 * import { min } from "@x/partial-sort";
 *
 * min([5, undefined, 3, null]); // => 3
 * ```
 */
export function min<T extends Sortable>(items: Iterable<T>, order?: TopOrder): NonNullable<T> | undefined {
  checkIterable(items);
  return firstValue(items, directedOrder(order, false)) as NonNullable<T> | undefined;
}

/**
 * Returns the first of the least items under `compare`, or `undefined` if there is none. lodash's `minBy` is
 * {@link minByKey} here. O(n) time in one pass, and O(1) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param compare - `(a, b) => number`: negative if `a` is less, positive if it is greater, and zero for a tie.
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

/**
 * The item with the least key, the first of several that tie; `undefined` if there is none, or all keys are missing.
 * O(n) time in one pass, and O(1) memory.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `missing`, `"first"` or `"last"`, says where `null`, `undefined` and `NaN` go; `compare` orders
 * keys of any type, in place of natural order. Beside levels, it gives their defaults.
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { minByKey } from "@x/partial-sort";
 *
 * minByKey([{ age: null }, { age: 30 }, { age: 9 }], "age"); // => { age: 9 }
 * ```
 */
export function minByKey<T, K = any>(
  items: Iterable<T>,
  keys: Keys<T, K>,
  order?: TopKeyOrder<K>,
): T | undefined {
  return firstByKey(items, keys, order, false);
}
