import type { Comparator, CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { combine, INTERSECTION } from "./combine.js";
import { comparatorRule, keyRule, naturalRule } from "./rules.js";
import type { Either, ReadonlySlice } from "./types.js";

/**
 * A new sorted array of the items of `a` that are in `b` too, which are each in natural order. Ties pair off in order:
 * of i in `a` and j in `b` it keeps the first min(i, j) of `a`. O(n + m).
 *
 * @throws `RangeError` for an input that is not sorted; `TypeError` for a value outside natural order or a bad argument.
 * @example
 * ```ts
 * import { intersection } from "@x/sorted";
 *
 * intersection([1, 2, 2, 4], [2, 3]); // => [2]
 * ```
 */
export function intersection<A extends ReadonlySlice<Sortable>, B extends ReadonlySlice<Sortable>>(
  a: A,
  b: B,
  order?: Order,
): A[number][] {
  return combine(a, b, naturalRule(order), INTERSECTION);
}

/**
 * {@link intersection} by a comparator. O(n + m).
 *
 * @throws `RangeError` for an input that is not sorted; `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { intersectionBy } from "@x/sorted";
 *
 * intersectionBy([3, 1], [4, 3], (x, y) => y - x); // => [3]
 * ```
 */
export function intersectionBy<A extends ReadonlySlice, B extends ReadonlySlice>(
  a: A,
  b: B,
  compare: Comparator<Either<A, B>>,
): A[number][] {
  return combine(a, b, comparatorRule(compare), INTERSECTION);
}

/** `intersectionByKey` for keys of any type, ordered by `order.compare`. */
export function intersectionByKey<A extends ReadonlySlice, B extends ReadonlySlice, K, N = unknown>(
  a: A,
  b: B,
  key: Key<Either<A, B>, K> | Named<Either<A, B>, N>,
  order: CustomOrder<ValueOf<Either<A, B>, N, K>>,
): A[number][];
/** `intersectionByKey` by several levels, of which a later one decides only ties. `order` gives their defaults. */
export function intersectionByKey<
  A extends ReadonlySlice,
  B extends ReadonlySlice,
  C,
  D,
  E,
  F,
  G = unknown,
  H = unknown,
  I = unknown,
  J = unknown,
>(a: A, b: B, levels: AnyLevels<Either<A, B>, C, D, E, F, G, H, I, J>, order?: LevelsOrder): A[number][];
/**
 * {@link intersection} by a key that is computed once per item. Its index counts within the item's array. O(n + m).
 *
 * @throws `RangeError` for an input that is not sorted; `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { intersectionByKey } from "@x/sorted";
 *
 * intersectionByKey(["a", "bb"], ["xx", "ccc"], "length"); // => ["bb"]
 * ```
 */
export function intersectionByKey<A extends ReadonlySlice, B extends ReadonlySlice, K extends SortableKey>(
  a: A,
  b: B,
  key: Key<Either<A, B>, K> | KeyName<Either<A, B>>,
  order?: KeyOrder<K>,
): A[number][];
export function intersectionByKey(
  a: ReadonlySlice,
  b: ReadonlySlice,
  key: unknown,
  order?: KeyOrder<never>,
): unknown[] {
  return combine(a, b, keyRule(key, order), INTERSECTION);
}
