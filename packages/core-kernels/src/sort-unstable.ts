import { checkFunction } from "./arguments/inputs.js";
import type { AnyLevels, KeyName, LevelsOrder, Named, ValueOf } from "./arguments/name-types.js";
import { checkNaturalOrder } from "./arguments/order.js";
import type {
  Comparator,
  CustomOrder,
  Key,
  KeyOrder,
  Order,
  Slice,
  Sortable,
  SortableKey,
} from "./arguments/types.js";
import { checkSlice } from "./arrays/check-slice.js";
import { sortBy } from "./by-comparator.js";
import { sortByLevels } from "./by-levels.js";
import { sortNaturally } from "./by-natural-order.js";
import { checkLevels } from "./order/levels.js";

/**
 * Sorts `v` in place in natural order, and returns it. Ties may be reordered. O(n log n) at worst, with
 * O(n) scratch. On a typed array the result is that of `v.sort()`.
 *
 * @throws `TypeError` for an element outside natural order or a bad argument; `v` is then untouched.
 * @example
 * ```ts
 * import { sortUnstable } from "@x/core-kernels";
 *
 * sortUnstable([9, NaN, 10, null, 1], { descending: true }); // => [10, 9, 1, NaN, null]
 * ```
 */
export function sortUnstable<V extends Slice<Sortable>>(v: V, order?: Order): V {
  sortNaturally(checkSlice(v), checkNaturalOrder(order));
  return v;
}

/**
 * Sorts `v` in place by a comparator, and returns it. Ties may be reordered. O(n log n) at worst, with
 * O(log n) extra memory on a plain array. Whatever `compare` does, no element is lost.
 *
 * @throws `TypeError` for a bad argument, or a result that is neither a number nor a bigint.
 * @example
 * ```ts
 * import { sortUnstableBy } from "@x/core-kernels";
 *
 * sortUnstableBy(["ccc", "a", "bb"], (a, b) => a.length - b.length); // => ["a", "bb", "ccc"]
 * ```
 */
export function sortUnstableBy<V extends Slice>(v: V, compare: Comparator<V[number]>): V {
  const array = checkSlice(v);
  checkFunction("compare", compare);
  sortBy(array, 0, array.length, compare);
  return v;
}

/** `sortUnstableByKey` for keys of any type, ordered by `order.compare`. */
export function sortUnstableByKey<V extends Slice, K, N = unknown>(
  v: V,
  key: Key<V[number], K> | Named<V[number], N>,
  order: CustomOrder<ValueOf<V[number], N, K>>,
): V;
/** `sortUnstableByKey` by several levels, of which a later one decides only ties. The last argument gives their defaults. */
export function sortUnstableByKey<
  V extends Slice,
  A,
  B,
  C,
  D,
  E = unknown,
  F = unknown,
  G = unknown,
  H = unknown,
>(v: V, levels: AnyLevels<V[number], A, B, C, D, E, F, G, H>, order?: LevelsOrder): V;
/**
 * Sorts `v` in place by a key that is computed once per element, and returns it. Ties may be reordered.
 * O(n log n) at worst, with O(n) scratch. If a key throws, `v` is untouched.
 *
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { sortUnstableByKey } from "@x/core-kernels";
 *
 * sortUnstableByKey([-3, 1, 2], (x) => Math.abs(x)); // => [1, 2, -3]
 * ```
 */
export function sortUnstableByKey<V extends Slice, K extends SortableKey>(
  v: V,
  key: Key<V[number], K> | KeyName<V[number]>,
  order?: KeyOrder<K>,
): V;
export function sortUnstableByKey(v: Slice, key: unknown, order?: KeyOrder<never>): Slice {
  const array = checkSlice(v);
  sortByLevels(array, checkLevels(key, order));
  return v;
}
