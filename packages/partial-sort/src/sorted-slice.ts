import type { Comparator, CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import {
  checkFunction,
  checkIterable,
  checkLevels,
  checkNaturalOrder,
  checkRange,
  itself,
} from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { pageBy, pageByKey } from "./page.js";

/**
 * A new array, equal to a stable sort of `items` in natural order followed by `slice(start, end)`, so
 * pages never overlap or skip ties. `end` may pass the length or be `Infinity`. O(n log end) at worst.
 *
 * @throws `RangeError` for a negative, fractional or inverted range; `TypeError` for an element outside
 * natural order or a bad argument.
 * @example
 * ```ts
 * import { sortedSlice } from "@x/partial-sort";
 *
 * sortedSlice(new Set([50, 10, 40, 20, 30]), 2, 4); // => [30, 40]
 * ```
 */
export function sortedSlice<T extends Sortable>(
  items: Iterable<T>,
  start: number,
  end: number,
  order?: Order,
): T[] {
  checkIterable(items);
  checkRange(start, end, Infinity);
  const checked = checkNaturalOrder(order);
  return (
    accelerators.pageOfTyped(items, start, end, checked) ??
    pageByKey<T>(items, start, end, [{ key: itself, order: checked }])
  );
}

/**
 * {@link sortedSlice} by a comparator. O(n log end) at worst.
 *
 * @throws `RangeError` for a bad range; `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { sortedSliceBy } from "@x/partial-sort";
 *
 * sortedSliceBy(["bb", "c", "aa", "d"], 1, 3, (a, b) => a.length - b.length); // => ["d", "bb"]
 * ```
 */
export function sortedSliceBy<T>(
  items: Iterable<T>,
  start: number,
  end: number,
  compare: Comparator<T>,
): T[] {
  checkIterable(items);
  checkRange(start, end, Infinity);
  checkFunction("compare", compare);
  return pageBy(items, start, end, compare);
}

/** `sortedSliceByKey` for keys of any type, ordered by `order.compare`. */
export function sortedSliceByKey<T, K, N = unknown>(
  items: Iterable<T>,
  start: number,
  end: number,
  key: Key<T, K> | Named<T, N>,
  order: CustomOrder<ValueOf<T, N, K>>,
): T[];
/** `sortedSliceByKey` by several levels, of which a later one decides only ties. The last argument gives their defaults. */
export function sortedSliceByKey<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  items: Iterable<T>,
  start: number,
  end: number,
  levels: AnyLevels<T, A, B, C, D, E, F, G, H>,
  order?: LevelsOrder,
): T[];
/**
 * {@link sortedSlice} by a key that is computed once per element. O(n log end) at worst, and
 * O(n + k log k) for k elements from deep inside an array.
 *
 * @throws `RangeError` for a bad range; `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { sortedSliceByKey } from "@x/partial-sort";
 *
 * sortedSliceByKey(["bb", "c", "aa", "d"], 0, 2, (s) => s.length, { descending: true }); // => ["bb", "aa"]
 * ```
 */
export function sortedSliceByKey<T, K extends SortableKey>(
  items: Iterable<T>,
  start: number,
  end: number,
  key: Key<T, K> | KeyName<T>,
  order?: KeyOrder<K>,
): T[];
export function sortedSliceByKey<T>(
  items: Iterable<T>,
  start: number,
  end: number,
  key: unknown,
  order?: KeyOrder<never>,
): T[] {
  checkIterable(items);
  checkRange(start, end, Infinity);
  return pageByKey(items, start, end, checkLevels(key, order));
}
