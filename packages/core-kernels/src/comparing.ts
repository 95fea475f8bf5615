import { asComparator } from "./arguments/habits.js";
import type { AnyLevels, KeyName, LevelsOrder, Named, ValueOf } from "./arguments/name-types.js";
import type { CustomOrder, KeyOrder, Sortable, SortableKey } from "./arguments/types.js";
import { type CheckedLevel, checkLevels, compareByLevels } from "./order/levels.js";
import { compareInOrder } from "./order/natural.js";

/** `comparing` for keys of any type, ordered by `order.compare`. */
export function comparing<T, K = unknown, N = unknown>(
  keys: ((item: T) => K) | Named<T, N>,
  order: CustomOrder<ValueOf<T, N, K>>,
): (a: T, b: T) => number;
/** `comparing` by several levels, of which a later one decides only ties. `order` gives their defaults. */
export function comparing<
  T,
  A = unknown,
  B = unknown,
  C = unknown,
  D = unknown,
  E = unknown,
  F = unknown,
  G = unknown,
  H = unknown,
>(keys: AnyLevels<T, A, B, C, D, E, F, G, H>, order?: LevelsOrder): (a: T, b: T) => number;
/**
 * A comparator of items, in the order that `toSortedByCachedKey` gives with the same arguments: for the native sort,
 * a data grid, a heap or a tree. It calls keys at each comparison, with the item alone, and only for the levels it
 * needs. O(levels) a comparison.
 *
 * @throws `TypeError` for a bad argument, at once; and from the comparator, for a key outside natural order.
 * @example
 * ```ts
 * import { comparing } from "@x/core-kernels";
 *
 * [{ age: null }, { age: 9 }, { age: 30 }].sort(comparing("age", { descending: true })); // => [{ age: 30 }, { age: 9 }, { age: null }]
 * ```
 */
export function comparing<T, K extends SortableKey = Sortable>(
  keys: ((item: T) => K) | KeyName<T>,
  order?: KeyOrder<K>,
): (a: T, b: T) => number;
export function comparing(keys: unknown, order?: KeyOrder<never>): (a: unknown, b: unknown) => number {
  const levels = checkLevels(keys, order);
  let isFirst = true;
  return asComparator((a: unknown, b: unknown) => {
    // A name is checked against the first item, even at a level that no tie will reach.
    if (isFirst) for (const { key, given } of levels) if (given !== key) key(b, 0);
    isFirst = false;
    return compareByLevels(levels, a, b, compareItems);
  });
}

function compareItems(level: CheckedLevel, a: unknown, b: unknown): number {
  const key = level.key as (item: unknown) => unknown;
  return compareInOrder(key(a), key(b), level.order) || 0;
}
