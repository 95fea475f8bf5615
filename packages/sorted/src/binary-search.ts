import type { CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { search, searchBy, searchByKey } from "./search.js";
import type { ReadonlySlice } from "./types.js";

/**
 * The index of the first element that ties with `target`, in a `v` that is in natural order; -1 if there is none. O(log n).
 *
 * @throws `TypeError` for a value outside natural order or a bad argument.
 * @example
 * ```ts
 * import { binarySearch } from "@x/sorted";
 *
 * binarySearch([1, 2, 2, 4, null], 2); // => 1
 * binarySearch([1, 2, 2, 4, null], 3); // => -1
 * ```
 */
export function binarySearch(v: ReadonlySlice<Sortable>, target: Sortable, order?: Order): number {
  return search(v, target, order, "tie");
}

/**
 * {@link binarySearch} by `compare(element, target)`. The target need not be of the elements' type. O(log n).
 *
 * @throws `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { binarySearchBy } from "@x/sorted";
 *
 * binarySearchBy(["a", "bb", "ccc"], 2, (s, length) => s.length - length); // => 1
 * ```
 */
export function binarySearchBy<V extends ReadonlySlice, Target>(
  v: V,
  target: Target,
  compare: (element: V[number], target: Target) => number | bigint,
): number {
  return searchBy(v, target, compare, "tie");
}

/** `binarySearchByKey` for keys of any type, ordered by `order.compare`. */
export function binarySearchByKey<V extends ReadonlySlice, K>(
  v: V,
  target: K | null | undefined,
  key: Key<V[number], K>,
  order: CustomOrder<K>,
): number;
/** `binarySearchByKey` by the name of a property of any type, ordered by `order.compare`. */
export function binarySearchByKey<V extends ReadonlySlice, N extends KeyName<V[number], unknown>>(
  v: V,
  target: ValueOf<V[number], N> | null | undefined,
  key: N,
  order: CustomOrder<ValueOf<V[number], N>>,
): number;
/** `binarySearchByKey` by the name of a property. */
export function binarySearchByKey<V extends ReadonlySlice, N extends KeyName<V[number]>>(
  v: V,
  target: ValueOf<V[number], N> | null | undefined,
  key: N,
  order?: KeyOrder<ValueOf<V[number], N>>,
): number;
/** `binarySearchByKey` by several levels, with the first one or more keys as `target`. `order` gives their defaults. */
export function binarySearchByKey<
  V extends ReadonlySlice,
  A,
  B,
  C,
  D,
  E = unknown,
  F = unknown,
  G = unknown,
  H = unknown,
>(
  v: V,
  target: readonly unknown[],
  levels: AnyLevels<V[number], A, B, C, D, E, F, G, H>,
  order?: LevelsOrder,
): number;
/**
 * {@link binarySearch} by a key, which is called only for the elements that the search visits. `target` is a key.
 * O(log n).
 *
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { binarySearchByKey } from "@x/sorted";
 *
 * binarySearchByKey(["a", "bb", "ccc"], 2, (s) => s.length); // => 1
 * ```
 */
export function binarySearchByKey<V extends ReadonlySlice, K extends SortableKey>(
  v: V,
  target: K | null | undefined,
  key: Key<V[number], K>,
  order?: KeyOrder<K>,
): number;
export function binarySearchByKey(
  v: ReadonlySlice,
  target: unknown,
  key: unknown,
  order?: KeyOrder<never>,
): number {
  return searchByKey(v, target, key, order, "tie");
}
