import * as accelerators from "./accelerators/index.js";
import { type ItemComparator, keyComparator } from "./order/key-comparator.js";
import { type CheckedLevel, checkLevels, nameOf } from "./order/levels.js";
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
  const compare = chainOf(levels);
  // A name such as "desc" is checked against the first item, even at a level that no tie will reach.
  const unchecked = levels.filter((level) => typeof level.given === "string" && !nameOf(level));
  if (!unchecked.length) return compare;
  return (a, b) => {
    for (const { key } of unchecked.splice(0)) key(b);
    return compare(a, b);
  };
}

/** The levels are joined by halves, so that their number is not bounded by the stack. */
function chainOf(levels: CheckedLevel[]): ItemComparator {
  const [first] = levels;
  if (levels.length === 1) return accelerators.comparatorFor(first) ?? keyComparator(first.key, first.order);
  const middle = levels.length >> 1;
  const earlier = chainOf(levels.slice(0, middle));
  const later = chainOf(levels.slice(middle));
  return (a, b) => earlier(a, b) || later(a, b);
}
