import type { Comparator, KeyOrder, Keys, Order, Sortable } from "@x/core-kernels";
import {
  checkComparator,
  checkIterable,
  checkLevels,
  checkOrder,
  checkPosition,
  itself,
} from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { pageBy, pageByKey } from "./page.js";

/**
 * A new array, equal to a stable sort of `items` in natural order followed by `slice(start, end)`, so
 * pages never overlap or skip ties. `end` may pass the length or be `Infinity`. O(n log end) at worst.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param start - The first position that is wanted of the sorted order, from 0.
 * @param end - The position after the last that is wanted. It may pass the length, or be `Infinity`.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go.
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
  checkPage(items, start, end);
  const checked = checkOrder(order);
  return (
    accelerators.pageOfTyped(items, start, end, checked) ??
    pageByKey<T>(items, start, end, [{ key: itself, order: checked }])
  );
}

/**
 * Returns one page, from `start` to `end`, of the stable sort of the items by `compare`. O(n log end) at worst.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param start - The first position that is wanted of the sorted order, from 0.
 * @param end - The position after the last that is wanted. It may pass the length, or be `Infinity`.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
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
  checkPage(items, start, end);
  checkComparator(compare);
  return pageBy(items, start, end, compare);
}

/**
 * Returns one page, from `start` to `end`, of the stable sort of the items by their keys. O(n log end) at worst, and
 * O(n + k log k) for k elements from deep inside an array.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param start - The first position that is wanted of the sorted order, from 0.
 * @param end - The position after the last that is wanted. It may pass the length, or be `Infinity`.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order. Beside levels, it gives
 * their defaults.
 * @throws `RangeError` for a bad range; `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { sortedSliceByKey } from "@x/partial-sort";
 *
 * sortedSliceByKey(["bb", "c", "aa", "d"], 0, 2, (s) => s.length, { descending: true }); // => ["bb", "aa"]
 * ```
 */
export function sortedSliceByKey<T, K = any>(
  items: Iterable<T>,
  start: number,
  end: number,
  keys: Keys<T, K>,
  order?: KeyOrder<K>,
): T[] {
  checkPage(items, start, end);
  return pageByKey(items, start, end, checkLevels(keys, order));
}

function checkPage(items: Iterable<unknown>, start: number, end: number): void {
  checkIterable(items);
  checkPosition("start", start, 0, Infinity);
  checkPosition("end", end, start, Infinity);
}
