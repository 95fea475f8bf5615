import type { AnyLevels, KeyName, LevelsOrder, Named, ValueOf } from "./arguments/name-types.js";
import { checkNaturalOrder } from "./arguments/order.js";
import { checkPosition } from "./arguments/positions.js";
import type {
  Comparator,
  CustomOrder,
  Key,
  KeyOrder,
  Order,
  Slice,
  Sortable,
  SortableKey,
} from "./arguments/types.js";
import { checkSlice } from "./arrays/check-slice.js";
import { elementAt } from "./arrays/kinds.js";
import { arrangeByLevels } from "./by-levels.js";
import { arrange } from "./by-natural-order.js";
import { checkLevels } from "./order/levels.js";
import { select } from "./primitives.js";

/**
 * Returns the element that a sort in natural order would put at `index`, and leaves it there, with
 * nothing greater before it and nothing smaller after it. O(n) at worst.
 *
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
  arrange(array, index, index + 1, checkNaturalOrder(order));
  return elementAt(array, index);
}

/**
 * {@link selectNth} by a comparator. O(n) at worst, and about 1.5n comparisons for a random median.
 * Whatever `compare` does, no element is lost.
 *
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

/** `selectNthByKey` for keys of any type, ordered by `order.compare`. */
export function selectNthByKey<V extends Slice, K, N = unknown>(
  v: V,
  index: number,
  key: Key<V[number], K> | Named<V[number], N>,
  order: CustomOrder<ValueOf<V[number], N, K>>,
): V[number];
/** `selectNthByKey` by several levels, of which a later one decides only ties. The last argument gives their defaults. */
export function selectNthByKey<
  V extends Slice,
  A,
  B,
  C,
  D,
  E = unknown,
  F = unknown,
  G = unknown,
  H = unknown,
>(v: V, index: number, levels: AnyLevels<V[number], A, B, C, D, E, F, G, H>, order?: LevelsOrder): V[number];
/**
 * {@link selectNth} by a key that is computed once per element. O(n) at worst. If a key throws, `v` is
 * untouched.
 *
 * @throws `RangeError` for an index outside `v`; `TypeError` for a key outside natural order or a bad
 * argument.
 * @example
 * ```ts
 * import { selectNthByKey } from "@x/core-kernels";
 *
 * selectNthByKey([{ ms: 9 }, { ms: 2 }, { ms: 4 }], 1, (run) => run.ms); // => { ms: 4 }
 * ```
 */
export function selectNthByKey<V extends Slice, K extends SortableKey>(
  v: V,
  index: number,
  key: Key<V[number], K> | KeyName<V[number]>,
  order?: KeyOrder<K>,
): V[number];
export function selectNthByKey(v: Slice, index: number, key: unknown, order?: KeyOrder<never>): unknown {
  const array = checkSlice(v);
  checkPosition("index", index, 0, array.length - 1);
  arrangeByLevels(array, checkLevels(key, order), index, index + 1);
  return elementAt(array, index);
}
