import type {
  Comparator,
  CustomOrder,
  Key,
  KeyName,
  KeyOrder,
  Order,
  Slice,
  Sortable,
} from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import {
  checkFunction,
  checkLevels,
  checkNaturalOrder,
  checkNotKey,
  checkOptions,
  checkSlice,
  itself,
  keysOf,
  snapshotRange,
} from "@x/core-kernels/internal";
import { inOneStep } from "./in-one-step.js";
import { checkLength, type LengthLimit } from "./length-limit.js";
import { orderPair } from "./order-pair.js";
import { stooge } from "./recursion.js";
import { sortByKeys } from "./sort-by-keys.js";

/**
 * Sorts `v` in place in natural order, and returns it: swaps the ends if they are out of order, then sorts
 * the first two thirds, the last two thirds, and the first again. Unstable, and O(n^2.71).
 *
 * @throws `RangeError` past `maxLength`; `TypeError` for an element outside natural order or a bad argument.
 * @example
 * ```ts
 * import { stoogeSort } from "@x/stooge";
 *
 * stoogeSort([2, 3, 1]); // => [1, 2, 3]
 * ```
 */
export function stoogeSort<V extends Slice<Sortable>>(v: V, options?: Order & LengthLimit): V {
  const order = checkNaturalOrder(options);
  const array = checkSlice(v);
  checkLength(array, options);
  const keys = snapshotRange<unknown>(array, 0, array.length).map((item) => [item]);
  inOneStep(array, (elements) => sortByKeys(elements, keys, [{ key: itself, order }]));
  return v;
}

/**
 * {@link stoogeSort} by a comparator. Whatever `compare` does, no element is lost. Unstable, and O(n^2.71).
 *
 * @throws `RangeError` past `maxLength`; `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { stoogeSortBy } from "@x/stooge";
 *
 * stoogeSortBy([2, 3, 1], (a, b) => b - a); // => [3, 2, 1]
 * ```
 */
export function stoogeSortBy<V extends Slice>(
  v: V,
  compare: Comparator<V[number]>,
  options: LengthLimit = {},
): V {
  checkFunction("compare", compare);
  checkOptions("options", options);
  const array = checkSlice(v);
  checkLength(array, options);
  if (array.length > 1) checkNotKey<V[number]>(compare, array[0], array[1]);
  inOneStep(array, (elements) =>
    stooge(0, elements.length - 1, (i, j) => orderPair(elements, i, j, compare)),
  );
  return v;
}

/** `stoogeSortByKey` for keys of any type, ordered by `options.compare`. */
export function stoogeSortByKey<V extends Slice, K, N = unknown>(
  v: V,
  key: Key<V[number], K> | Named<V[number], N>,
  options: CustomOrder<ValueOf<V[number], N, K>> & LengthLimit,
): V;
/** `stoogeSortByKey` by several levels, of which a later one decides only ties. The last argument gives their defaults. */
export function stoogeSortByKey<
  V extends Slice,
  A,
  B,
  C,
  D,
  E = unknown,
  F = unknown,
  G = unknown,
  H = unknown,
>(v: V, levels: AnyLevels<V[number], A, B, C, D, E, F, G, H>, options?: LevelsOrder & LengthLimit): V;
/**
 * {@link stoogeSort} by a key that is computed once per element. If a key throws, `v` is untouched. Unstable, and
 * O(n^2.71).
 *
 * @throws `RangeError` past `maxLength`; `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { stoogeSortByKey } from "@x/stooge";
 *
 * stoogeSortByKey(["ccc", "a", "bb"], (s) => s.length); // => ["a", "bb", "ccc"]
 * ```
 */
export function stoogeSortByKey<V extends Slice, K extends SortableKey>(
  v: V,
  key: Key<V[number], K> | KeyName<V[number]>,
  options?: KeyOrder<K> & LengthLimit,
): V;
export function stoogeSortByKey(v: Slice, key: unknown, options?: KeyOrder<never> & LengthLimit): Slice {
  const levels = checkLevels(key, options);
  const array = checkSlice(v);
  checkLength(array, options);
  const keys = snapshotRange<unknown>(array, 0, array.length).map((item, i) => keysOf(levels, item, i));
  inOneStep(array, (elements) => sortByKeys(elements, keys, levels));
  return v;
}
