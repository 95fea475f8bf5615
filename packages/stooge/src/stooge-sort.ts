import type { Comparator, KeyOrder, Keys, Order, Slice, Sortable } from "@x/core-kernels";
import {
  checkComparator,
  checkLevels,
  checkOptions,
  checkOrder,
  checkSlice,
  compareBy,
  compareInOrder,
  compareKeys,
  itself,
  keysAtLevels,
} from "@x/core-kernels/internal";
import { checkLength, type LengthLimit } from "./length-limit.js";
import { sortCopy } from "./sort-copy.js";

/**
 * Sorts `v` in place in natural order, and returns it: swaps the ends if they are out of order, then sorts
 * the first two thirds, the last two thirds, and the first again. Unstable, and O(n^2.71).
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param options - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `maxLength` is the longest array that is accepted, by default 2,048.
 * @throws `RangeError` past `maxLength`; `TypeError` for an element outside natural order or a bad argument.
 * @example
 * ```ts
 * import { stoogeSort } from "@x/stooge";
 *
 * stoogeSort([2, 3, 1]); // => [1, 2, 3]
 * ```
 */
export function stoogeSort<V extends Slice<Sortable>>(v: V, options?: Order & LengthLimit): V {
  const order = checkOrder(options, ["descending", "missing", "maxLength"], "options");
  const array = checkSlice(v);
  checkLength(array, options);
  sortCopy(array, itself, (a, b) => compareInOrder(a, b, order));
  return v;
}

/**
 * Sorts `v` in place by `compare`, with stooge sort, and returns it. Whatever `compare` does, no element is lost.
 * Unstable, and O(n^2.71).
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * @param options - `maxLength` is the longest array that is accepted, by default 2,048.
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
  checkComparator(compare);
  checkOptions("options", options, ["maxLength"]);
  const array = checkSlice(v);
  checkLength(array, options);
  sortCopy(array, itself, (a, b) => compareBy(compare as Comparator<unknown>, a, b));
  return v;
}

/**
 * Sorts `v` in place by keys, with stooge sort, and returns it. If a key throws, `v` is untouched. Unstable, and
 * O(n^2.71).
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param options - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order; `maxLength` is the longest
 * array that is accepted, by default 2,048. Beside levels, it gives their defaults.
 * @throws `RangeError` past `maxLength`; `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { stoogeSortByKey } from "@x/stooge";
 *
 * stoogeSortByKey(["ccc", "a", "bb"], (s) => s.length); // => ["a", "bb", "ccc"]
 * ```
 */
export function stoogeSortByKey<V extends Slice, K = any>(
  v: V,
  keys: Keys<V[number], K>,
  options?: KeyOrder<K> & LengthLimit,
): V {
  const levels = checkLevels(keys, options, ["descending", "missing", "compare", "maxLength"]);
  const array = checkSlice(v);
  checkLength(array, options);
  sortCopy(
    array,
    (item) => keysAtLevels(levels, item),
    (a, b) => compareKeys(levels, a, b),
  );
  return v;
}
