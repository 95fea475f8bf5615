import { checkSlice } from "./arrays/check-slice.js";
import { elementAt } from "./arrays/kinds.js";
import { checkPosition } from "./checks.js";
import { sortByLevels } from "./jobs/key-sort.js";
import { arrange } from "./jobs/selection.js";
import { checkLevels } from "./order/levels.js";
import { checkOrder } from "./order/options.js";
import { select } from "./primitives.js";
import { rangeOf } from "./sort/range.js";
import type { Comparator, KeyOrder, Keys, Order, Slice, Sortable } from "./types.js";

/**
 * Returns the element that a sort in natural order would put at `index`, and leaves it there, with
 * nothing greater before it and nothing smaller after it. O(n) at worst.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param index - A position in the sorted order, from 0.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go.
 * @throws `RangeError` for an index outside `v`; `TypeError` for an element outside natural order or a
 * bad argument.
 * @example
 * ```ts
 * import { selectNth } from "@x/core-kernels";
 *
 * selectNth([40, 10, 50, 30, 20], 2); // => 30
 * ```
 */
export function selectNth<V extends Slice<Sortable>>(v: V, index: number, order?: Order): V[number] {
  const array = checkSlice(v);
  checkPosition("index", index, 0, array.length - 1);
  arrange(array, index, index + 1, checkOrder(order));
  return elementAt(array, index);
}

/**
 * Returns the element that a sort by `compare` would put at `index`, and moves it there, with nothing greater before
 * it and nothing smaller after it. O(n) at worst, and about 1.5n comparisons for a random median. Whatever `compare`
 * does, no element is lost.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param index - A position in the sorted order, from 0.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * @throws `RangeError` for an index outside `v`; `TypeError` for an argument or a result of the wrong kind.
 * @example
 * ```ts
 * import { selectNthBy } from "@x/core-kernels";
 *
 * selectNthBy(["ccc", "a", "bb"], 0, (a, b) => b.length - a.length); // => "ccc"
 * ```
 */
export function selectNthBy<V extends Slice>(v: V, index: number, compare: Comparator<V[number]>): V[number] {
  return select(v, index, compare);
}

/**
 * Returns the element that a sort by keys would put at `index`, and moves it there, with no greater key before it and
 * no smaller key after it. O(n) at worst. If a key throws, `v` is untouched.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param index - A position in the sorted order, from 0.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order. Beside levels, it gives
 * their defaults.
 * @throws `RangeError` for an index outside `v`; `TypeError` for a key outside natural order or a bad
 * argument.
 * @example
 * ```ts
 * import { selectNthByKey } from "@x/core-kernels";
 *
 * selectNthByKey([{ ms: 9 }, { ms: 2 }, { ms: 4 }], 1, (run) => run.ms); // => { ms: 4 }
 * ```
 */
export function selectNthByKey<V extends Slice, K = any>(
  v: V,
  index: number,
  keys: Keys<V[number], K>,
  order?: KeyOrder<K>,
): V[number] {
  const array = checkSlice(v);
  checkPosition("index", index, 0, array.length - 1);
  sortByLevels(array, checkLevels(keys, order), rangeOf(index, index + 1));
  return elementAt(array, index);
}
