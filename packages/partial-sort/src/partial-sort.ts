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
  arrange,
  arrangeBy,
  arrangeByLevels,
  checkFunction,
  checkLevels,
  checkNaturalOrder,
  checkRange,
  checkSlice,
} from "@x/core-kernels/internal";

/**
 * Sorts only `[start, end)` of `v`, in place and in natural order, and returns `v`. Afterwards everything
 * before `start` ≤ the range ≤ everything from `end` on; an empty range inside `v` still partitions there.
 * Unstable. O(n + k log k) at worst, for k = end − start.
 *
 * @throws `RangeError` for a range outside `v`; `TypeError` for an element outside natural order or a bad
 * argument.
 * @example
 * ```ts
 * import { partialSort } from "@x/partial-sort";
 *
 * partialSort([4, -5, 1, -3, 2], 1, 4); // => [-5, -3, 1, 2, 4]
 * ```
 */
export function partialSort<V extends Slice<Sortable>>(v: V, start: number, end: number, order?: Order): V {
  const array = checkSlice(v);
  const stop = endOfWork(array, start, end);
  const checked = checkNaturalOrder(order);
  if (stop) arrange(array, start, stop, checked);
  return v;
}

/**
 * {@link partialSort} by a comparator. O(n + k log k) at worst, with O(log n) extra memory on a plain
 * array. Whatever `compare` does, no element is lost.
 *
 * @throws `RangeError` for a range outside `v`; `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { partialSortBy } from "@x/partial-sort";
 *
 * partialSortBy([1, 4, 2, 5, 3], 0, 2, (a, b) => b - a).slice(0, 2); // => [5, 4]
 * ```
 */
export function partialSortBy<V extends Slice>(
  v: V,
  start: number,
  end: number,
  compare: Comparator<V[number]>,
): V {
  const array = checkSlice(v);
  const stop = endOfWork(array, start, end);
  checkFunction("compare", compare);
  if (stop) arrangeBy(array, start, stop, compare);
  return v;
}

/** `partialSortByKey` for keys of any type, ordered by `order.compare`. */
export function partialSortByKey<V extends Slice, K, N = unknown>(
  v: V,
  start: number,
  end: number,
  key: Key<V[number], K> | Named<V[number], N>,
  order: CustomOrder<ValueOf<V[number], N, K>>,
): V;
/** `partialSortByKey` by several levels, of which a later one decides only ties. The last argument gives their defaults. */
export function partialSortByKey<
  V extends Slice,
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
  start: number,
  end: number,
  levels: AnyLevels<V[number], A, B, C, D, E, F, G, H>,
  order?: LevelsOrder,
): V;
/**
 * {@link partialSort} by a key that is computed once per element. O(n + k log k) at worst. If a key
 * throws, `v` is untouched.
 *
 * @throws `RangeError` for a range outside `v`; `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { partialSortByKey } from "@x/partial-sort";
 *
 * partialSortByKey([-4, 1, -2, 5], 0, 2, (x) => Math.abs(x)).slice(0, 2); // => [1, -2]
 * ```
 */
export function partialSortByKey<V extends Slice, K extends SortableKey>(
  v: V,
  start: number,
  end: number,
  key: Key<V[number], K> | KeyName<V[number]>,
  order?: KeyOrder<K>,
): V;
export function partialSortByKey(
  v: Slice,
  start: number,
  end: number,
  key: unknown,
  order?: KeyOrder<never>,
): Slice {
  const array = checkSlice(v);
  const stop = endOfWork(array, start, end);
  const levels = checkLevels(key, order);
  if (stop) arrangeByLevels(array, levels, start, stop);
  return v;
}

/**
 * Checks the range, and returns the end of the range to arrange, or 0 if there is nothing to do.
 * Partitioning at an empty range is selecting the element after it.
 */
function endOfWork(v: Slice, start: number, end: number): number {
  checkRange(start, end, v.length);
  return end > 0 && start < v.length ? Math.max(end, start + 1) : 0;
}
