import type { CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { search, searchBy, searchByKey } from "./search.js";
import type { ReadonlySlice } from "./types.js";

/**
 * The first index whose element is after `target`, in a `v` that is in natural order; its length if there is none.
 * O(log n), and within 0 to n on any input.
 *
 * @throws `TypeError` for a value outside natural order or a bad argument.
 * @example
 * ```ts
 * import { upperBound } from "@x/sorted";
 *
 * upperBound([1, 2, 2, 3, null], 2); // => 3
 * ```
 */
export function upperBound(v: ReadonlySlice<Sortable>, target: Sortable, order?: Order): number {
  return search(v, target, order, "upper");
}

/**
 * {@link upperBound} by `compare(element, target)`. The target need not be of the elements' type. O(log n).
 *
 * @throws `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { upperBoundBy } from "@x/sorted";
 *
 * upperBoundBy(["a", "bb", "ccc"], 2, (s, length) => s.length - length); // => 2
 * ```
 */
export function upperBoundBy<V extends ReadonlySlice, Target>(
  v: V,
  target: Target,
  compare: (element: V[number], target: Target) => number | bigint,
): number {
  return searchBy(v, target, compare, "upper");
}

/** `upperBoundByKey` for keys of any type, ordered by `order.compare`. */
export function upperBoundByKey<V extends ReadonlySlice, K>(
  v: V,
  target: K | null | undefined,
  key: Key<V[number], K>,
  order: CustomOrder<K>,
): number;
/** `upperBoundByKey` by the name of a property of any type, ordered by `order.compare`. */
export function upperBoundByKey<V extends ReadonlySlice, N extends KeyName<V[number], unknown>>(
  v: V,
  target: ValueOf<V[number], N> | null | undefined,
  key: N,
  order: CustomOrder<ValueOf<V[number], N>>,
): number;
/** `upperBoundByKey` by the name of a property. */
export function upperBoundByKey<V extends ReadonlySlice, N extends KeyName<V[number]>>(
  v: V,
  target: ValueOf<V[number], N> | null | undefined,
  key: N,
  order?: KeyOrder<ValueOf<V[number], N>>,
): number;
/** `upperBoundByKey` by several levels, with the first one or more keys as `target`. `order` gives their defaults. */
export function upperBoundByKey<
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
 * {@link upperBound} by a key, which is called only for the elements that the search visits. `target` is a key.
 * O(log n).
 *
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { upperBoundByKey } from "@x/sorted";
 *
 * upperBoundByKey(["a", "bb", "ccc"], 2, (s) => s.length); // => 2
 * ```
 */
export function upperBoundByKey<V extends ReadonlySlice, K extends SortableKey>(
  v: V,
  target: K | null | undefined,
  key: Key<V[number], K>,
  order?: KeyOrder<K>,
): number;
export function upperBoundByKey(
  v: ReadonlySlice,
  target: unknown,
  key: unknown,
  order?: KeyOrder<never>,
): number {
  return searchByKey(v, target, key, order, "upper");
}
