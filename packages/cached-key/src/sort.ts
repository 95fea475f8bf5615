import type { Comparator, Order, Slice, Sortable } from "@x/core-kernels";
import {
  checkComparator,
  checkIterable,
  checkOrder,
  checkSlice,
  itself,
  snapshot,
  snapshotAll,
  stablySortedBy,
  writeBack,
} from "@x/core-kernels/internal";
import { toSortedByLevels } from "./sorted-rows.js";
import { sortStably } from "./stable-natural-sort.js";

/**
 * Sorts `v` in place in natural order, stably, and returns it. O(n log n) at worst, and O(n) on sorted and on strictly
 * reversed input, with O(n) scratch.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go.
 * @throws `TypeError` for an element outside natural order or a bad argument; `v` is then untouched.
 * @example
 * ```ts
 * import { sort } from "@x/cached-key";
 *
 * sort([10, null, 9, 1]); // => [1, 9, 10, null]
 * ```
 */
export function sort<V extends Slice<Sortable>>(v: V, order?: Order): V {
  sortStably(checkSlice(v), checkOrder(order));
  return v;
}

/**
 * A new array of `items` in natural order, sorted stably. O(n log n) at worst.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go.
 * @throws `TypeError` for an element outside natural order or a bad argument.
 * @example
 * ```ts
 * import { toSorted } from "@x/cached-key";
 *
 * toSorted(new Set(["b", "c", "a"]), { descending: true }); // => ["c", "b", "a"]
 * ```
 */
export function toSorted<T extends Sortable>(items: Iterable<T>, order?: Order): T[] {
  checkIterable(items);
  return toSortedByLevels(items, [{ key: itself, order: checkOrder(order) }]);
}

/**
 * Sorts `v` in place by a comparator, stably, and returns it: the stand-in for `v.sort(compare)`. If `compare` throws,
 * `v` is untouched. O(n log n) at worst, and O(n) on sorted and on strictly reversed input, with O(n) scratch.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * @throws `TypeError` for a bad argument, such as a key, or for a result that is neither a number nor a bigint.
 * @example
 * ```ts
 * import { sortBy } from "@x/cached-key";
 *
 * sortBy(["bb", "c", "aa"], (a, b) => a.length - b.length); // => ["c", "bb", "aa"]
 * ```
 */
export function sortBy<V extends Slice>(v: V, compare: Comparator<V[number]>): V {
  const array = checkSlice(v);
  checkComparator(compare, "compare", BY_KEY);
  const before = snapshotAll<V[number]>(array);
  writeBack(array, 0, before, stablySortedBy(before.slice(), compare));
  return v;
}

/**
 * A new array of `items`, sorted stably by a comparator. O(n log n) at worst, and O(n) on sorted and on strictly
 * reversed input.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * @throws `TypeError` for a bad argument, such as a key, or for a result that is neither a number nor a bigint.
 * @example
 * ```ts
 * import { toSortedBy } from "@x/cached-key";
 *
 * toSortedBy(new Set([1, 3, 2]), (a, b) => b - a); // => [3, 2, 1]
 * ```
 */
export function toSortedBy<T>(items: Iterable<T>, compare: Comparator<T>): T[] {
  checkIterable(items);
  checkComparator(compare, "compare", BY_KEY);
  return stablySortedBy(snapshot(items), compare);
}

/** What lodash's `sortBy`, which takes keys, is called here. */
const BY_KEY = "toSortedByCachedKey or sortByCachedKey";
