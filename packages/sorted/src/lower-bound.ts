import type { CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { search, searchBy, searchByKey } from "./search.js";
import type { ReadonlySlice } from "./types.js";

/**
 * The first index whose element is not before `target`, in a `v` that is in natural order; its length if there is none.
 * O(log n), and within 0 to n on any input.
 *
 * @throws `TypeError` for a value outside natural order or a bad argument.
 * @example
 * ```ts
 * import { lowerBound } from "@x/sorted";
 *
 * lowerBound([1, 2, 2, 3, null], 2); // => 1
 * ```
 */
export function lowerBound(v: ReadonlySlice<Sortable>, target: Sortable, order?: Order): number {
  return search(v, target, order, "lower");
}

/**
 * {@link lowerBound} by `compare(element, target)`. The target need not be of the elements' type. O(log n).
 *
 * @throws `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { lowerBoundBy } from "@x/sorted";
 *
 * lowerBoundBy(["a", "bb", "ccc"], 2, (s, length) => s.length - length); // => 1
 * ```
 */
export function lowerBoundBy<V extends ReadonlySlice, Target>(
  v: V,
  target: Target,
  compare: (element: V[number], target: Target) => number | bigint,
): number {
  return searchBy(v, target, compare, "lower");
}

/** `lowerBoundByKey` for keys of any type, ordered by `order.compare`. */
export function lowerBoundByKey<V extends ReadonlySlice, K>(
  v: V,
  target: K | null | undefined,
  key: Key<V[number], K>,
  order: CustomOrder<K>,
): number;
/** `lowerBoundByKey` by the name of a property of any type, ordered by `order.compare`. */
export function lowerBoundByKey<V extends ReadonlySlice, N extends KeyName<V[number], unknown>>(
  v: V,
  target: ValueOf<V[number], N> | null | undefined,
  key: N,
  order: CustomOrder<ValueOf<V[number], N>>,
): number;
/** `lowerBoundByKey` by the name of a property. */
export function lowerBoundByKey<V extends ReadonlySlice, N extends KeyName<V[number]>>(
  v: V,
  target: ValueOf<V[number], N> | null | undefined,
  key: N,
  order?: KeyOrder<ValueOf<V[number], N>>,
): number;
/** `lowerBoundByKey` by several levels, with the first one or more keys as `target`. `order` gives their defaults. */
export function lowerBoundByKey<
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
 * {@link lowerBound} by a key, which is called only for the elements that the search visits. `target` is a key.
 * O(log n).
 *
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { lowerBoundByKey } from "@x/sorted";
 *
 * lowerBoundByKey(["a", "bb", "ccc"], 2, (s) => s.length); // => 1
 * ```
 */
export function lowerBoundByKey<V extends ReadonlySlice, K extends SortableKey>(
  v: V,
  target: K | null | undefined,
  key: Key<V[number], K>,
  order?: KeyOrder<K>,
): number;
export function lowerBoundByKey(
  v: ReadonlySlice,
  target: unknown,
  key: unknown,
  order?: KeyOrder<never>,
): number {
  return searchByKey(v, target, key, order, "lower");
}
