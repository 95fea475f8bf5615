import type { Comparator, CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { combine, UNION } from "./combine.js";
import { comparatorRule, keyRule, naturalRule } from "./rules.js";
import type { Either, ReadonlySlice } from "./types.js";

/**
 * A new sorted array of the items that are in `a` or in `b`, which are each in natural order. Ties pair off in order:
 * of i in `a` and j in `b` it keeps max(i, j), and a pair gives its item of `a`. O(n + m).
 *
 * @throws `RangeError` for an input that is not sorted; `TypeError` for a value outside natural order or a bad argument.
 * @example
 * ```ts
 * import { union } from "@x/sorted";
 *
 * union([1, 2, 2, 4], [2, 3]); // => [1, 2, 2, 3, 4]
 * ```
 */
export function union<A extends ReadonlySlice<Sortable>, B extends ReadonlySlice<Sortable>>(
  a: A,
  b: B,
  order?: Order,
): Either<A, B>[] {
  return combine(a, b, naturalRule(order), UNION);
}

/**
 * {@link union} by a comparator. O(n + m).
 *
 * @throws `RangeError` for an input that is not sorted; `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { unionBy } from "@x/sorted";
 *
 * unionBy([3, 1], [4, 3], (x, y) => y - x); // => [4, 3, 1]
 * ```
 */
export function unionBy<A extends ReadonlySlice, B extends ReadonlySlice>(
  a: A,
  b: B,
  compare: Comparator<Either<A, B>>,
): Either<A, B>[] {
  return combine(a, b, comparatorRule(compare), UNION);
}

/** `unionByKey` for keys of any type, ordered by `order.compare`. */
export function unionByKey<A extends ReadonlySlice, B extends ReadonlySlice, K, N = unknown>(
  a: A,
  b: B,
  key: Key<Either<A, B>, K> | Named<Either<A, B>, N>,
  order: CustomOrder<ValueOf<Either<A, B>, N, K>>,
): Either<A, B>[];
/** `unionByKey` by several levels, of which a later one decides only ties. `order` gives their defaults. */
export function unionByKey<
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
>(a: A, b: B, levels: AnyLevels<Either<A, B>, C, D, E, F, G, H, I, J>, order?: LevelsOrder): Either<A, B>[];
/**
 * {@link union} by a key that is computed once per item. Its index counts within the item's array. O(n + m).
 *
 * @throws `RangeError` for an input that is not sorted; `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { unionByKey } from "@x/sorted";
 *
 * unionByKey(["a", "bb"], ["xx", "ccc"], "length"); // => ["a", "bb", "ccc"]
 * ```
 */
export function unionByKey<A extends ReadonlySlice, B extends ReadonlySlice, K extends SortableKey>(
  a: A,
  b: B,
  key: Key<Either<A, B>, K> | KeyName<Either<A, B>>,
  order?: KeyOrder<K>,
): Either<A, B>[];
export function unionByKey(
  a: ReadonlySlice,
  b: ReadonlySlice,
  key: unknown,
  order?: KeyOrder<never>,
): unknown[] {
  return combine(a, b, keyRule(key, order), UNION);
}
