import { type CheckedLevel, checkLevels, compareByLevels } from "./order/levels.js";
import { compareInOrder } from "./order/natural.js";
import type { KeyOrder, Keys } from "./types.js";

/**
 * A comparator of items, in the order that `toSortedByCachedKey` gives with the same arguments: for the native sort,
 * a data grid, a heap or a tree. It calls keys at each comparison, with the item alone, and only for the levels it
 * needs. O(levels) a comparison.
 *
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order. Beside levels, it gives
 * their defaults.
 * @throws `TypeError` for a bad argument, at once; and from the comparator, for a key outside natural order.
 * @example
 * ```ts
 * import { comparing } from "@x/core-kernels";
 *
 * [{ age: null }, { age: 9 }, { age: 30 }].sort(comparing("age", { descending: true })); // => [{ age: 30 }, { age: 9 }, { age: null }]
 * ```
 */
export function comparing<T, K = any>(keys: Keys<T, K>, order?: KeyOrder<K>): (a: T, b: T) => number {
  const levels = checkLevels(keys, order);
  let isFirst = true;
  return (a, b) => {
    // A name is checked against the first item, even at a level that no tie will reach.
    if (isFirst) for (const { key, given } of levels) if (given !== key) key(b);
    isFirst = false;
    return compareByLevels(levels, a, b, compareItems);
  };
}

function compareItems(level: CheckedLevel, a: unknown, b: unknown): number {
  const { key } = level;
  return compareInOrder(key(a), key(b), level.order) || 0;
}
