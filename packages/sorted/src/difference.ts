import type { Comparator, CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { combine, DIFFERENCE } from "./combine.js";
import { comparatorRule, keyRule, naturalRule } from "./rules.js";
import type { Either, ReadonlySlice } from "./types.js";

/**
 * A new sorted array of the items of `a` that are not in `b`, which are each in natural order. Ties pair off in order:
 * of i in `a` and j in `b` it keeps the last max(i − j, 0) of `a`. O(n + m).
 *
 * @throws `RangeError` for an input that is not sorted; `TypeError` for a value outside natural order or a bad argument.
 * @example
 * ```ts
 * import { difference } from "@x/sorted";
 *
 * difference([1, 2, 2, 4], [2, 3]); // => [1, 2, 4]
 * ```
 */
export function difference<A extends ReadonlySlice<Sortable>, B extends ReadonlySlice<Sortable>>(
  a: A,
  b: B,
  order?: Order,
): A[number][] {
  return combine(a, b, naturalRule(order), DIFFERENCE);
}

/**
 * {@link difference} by a comparator. O(n + m).
 *
 * @throws `RangeError` for an input that is not sorted; `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { differenceBy } from "@x/sorted";
 *
 * differenceBy([3, 1], [4, 3], (x, y) => y - x); // => [1]
 * ```
 */
export function differenceBy<A extends ReadonlySlice, B extends ReadonlySlice>(
  a: A,
  b: B,
  compare: Comparator<Either<A, B>>,
): A[number][] {
  return combine(a, b, comparatorRule(compare), DIFFERENCE);
}

/** `differenceByKey` for keys of any type, ordered by `order.compare`. */
export function differenceByKey<A extends ReadonlySlice, B extends ReadonlySlice, K, N = unknown>(
  a: A,
  b: B,
  key: Key<Either<A, B>, K> | Named<Either<A, B>, N>,
  order: CustomOrder<ValueOf<Either<A, B>, N, K>>,
): A[number][];
/** `differenceByKey` by several levels, of which a later one decides only ties. `order` gives their defaults. */
export function differenceByKey<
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
 * {@link difference} by a key that is computed once per item. Its index counts within the item's array. O(n + m).
 *
 * @throws `RangeError` for an input that is not sorted; `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { differenceByKey } from "@x/sorted";
 *
 * differenceByKey(["a", "bb"], ["xx", "ccc"], "length"); // => ["a"]
 * ```
 */
export function differenceByKey<A extends ReadonlySlice, B extends ReadonlySlice, K extends SortableKey>(
  a: A,
  b: B,
  key: Key<Either<A, B>, K> | KeyName<Either<A, B>>,
  order?: KeyOrder<K>,
): A[number][];
export function differenceByKey(
  a: ReadonlySlice,
  b: ReadonlySlice,
  key: unknown,
  order?: KeyOrder<never>,
): unknown[] {
  return combine(a, b, keyRule(key, order), DIFFERENCE);
}
