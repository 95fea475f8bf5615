import { asComparator } from "./arguments/habits.js";
import type { _, Infer, KeysOrder, LevelList, Name } from "./arguments/key-types.js";
import type { KeyName } from "./arguments/name-types.js";
import type { Order, Sortable } from "./arguments/types.js";
import { type CheckedLevel, checkLevels, compareByLevels } from "./order/levels.js";
import { compareInOrder } from "./order/natural.js";

// As `Keys` and `AnyKeys`, but a function gets no index. With no items to go by, `T` may come from a `KeyName<T>`.
type ItemKeys<T, A, B, C, D, E, F, G, H> =
  | Name<T>
  | KeyName<T>
  | ((item: T) => Sortable)
  | LevelList<T, A, B, C, D, E, F, G, H>;
type AnyItemKeys<T, A, B, C, D, E, F, G, H> =
  | Name<T>
  | KeyName<T>
  | Infer<B>
  | ((item: T) => A)
  | LevelList<T, A, B, C, D, E, F, G, H>;

/**
 * A comparator of items, in the order that `toSortedByCachedKey` gives with the same arguments: for the native sort,
 * a data grid, a heap or a tree. It calls keys at each comparison, with the item alone, and only for the levels it
 * needs. O(levels) a comparison.
 *
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @throws `TypeError` for a bad argument, at once; and from the comparator, for a key outside natural order.
 * @example
 * ```ts
 * import { comparing } from "@x/core-kernels";
 *
 * [{ age: null }, { age: 9 }, { age: 30 }].sort(comparing("age", { descending: true })); // => [{ age: 30 }, { age: 9 }, { age: null }]
 * ```
 */
export function comparing<T, A = _, B = _, C = _, D = _, E = _, F = _, G = _, H = _>(
  keys: ItemKeys<T, A, B, C, D, E, F, G, H>,
): (a: T, b: T) => number;
/**
 * A comparator of items, in the order that `toSortedByCachedKey` gives with the same arguments: for the native sort,
 * a data grid, a heap or a tree.
 *
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order. Beside levels, it gives
 * their defaults.
 */
export function comparing<T, A = _, B = _, C = _, D = _, E = _, F = _, G = _, H = _>(
  keys: AnyItemKeys<T, A, B, C, D, E, F, G, H>,
  order: KeysOrder<T, A, B> | undefined,
): (a: T, b: T) => number;
export function comparing(keys: unknown, order?: Order): (a: unknown, b: unknown) => number {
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
