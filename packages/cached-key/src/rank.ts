import type { Order, Sortable } from "@x/core-kernels";
import type { _, Keys, OptionalKeys, OptionalKeysOrder } from "@x/core-kernels/internal";
import { checkIterable, groupsByLevels, itself, reject } from "@x/core-kernels/internal";
import { checkLevels } from "./levels.js";
import type { RankOptions } from "./types.js";

/** The rank at `place` of the sorted order, in the `group`th group of ties, which is `[start, end)`. */
type Ties = (start: number, end: number, group: number, place: number) => number;

const methods: Record<NonNullable<RankOptions["ties"]>, Ties> = {
  min: (start) => start + 1,
  max: (_start, end) => end,
  dense: (_start, _end, group) => group,
  average: (start, end) => (start + 1 + end) / 2,
  ordinal: (_start, _end, _group, place) => place + 1,
};

/**
 * Each item's rank, from 1, in the order that `toSortedByCachedKey` gives. As in SQL, missing keys rank where they sort.
 * Without `keys` the items are their own keys. O(n log n) at worst.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param keys - The name of a property, a function `(item, index) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it. With
 * `undefined`, each item is its own key.
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { rank } from "@x/cached-key";
 *
 * rank([30, 10, 30, null], undefined, { descending: true }); // => new Float64Array([1, 3, 1, 4])
 * ```
 */
export function rank<T, A = _, B = _, C = _, D = _, E = _, F = _, G = _, H = _>(
  items: Iterable<T>,
  keys: Keys<T, A, B, C, D, E, F, G, H> | undefined,
): Float64Array;
/**
 * `rank` of the items themselves, in natural order.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 */
export function rank<T extends Sortable>(items: Iterable<T>): Float64Array;
/**
 * Each item's rank, from 1, in the order that `toSortedByCachedKey` gives.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param keys - The name of a property, a function `(item, index) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it. With
 * `undefined`, each item is its own key.
 * @param options - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order; `ties` is `"min"` (the
 * default), `"max"`, `"dense"`, `"average"` or `"ordinal"`. Beside levels, it gives their defaults.
 */
export function rank<T, A = _, B = _, C = _, D = _, E = _, F = _, G = _, H = _>(
  items: Iterable<T>,
  keys: OptionalKeys<T, A, B, C, D, E, F, G, H>,
  options: (OptionalKeysOrder<T, A, B> & RankOptions) | undefined,
): Float64Array;
export function rank(
  items: Iterable<unknown>,
  keys: unknown = itself,
  options?: Order & RankOptions,
): Float64Array {
  checkIterable(items);
  const levels = checkLevels(keys, options);
  const rankAt = checkTies(options);
  const { positions, starts } = groupsByLevels(items, levels);
  const ranks = new Float64Array(positions.length);
  for (let start = 0, end = 1, group = 1; start < ranks.length; start = end++, group++) {
    while (end < ranks.length && !starts[end]) end++;
    for (let place = start; place < end; place++) ranks[positions[place]] = rankAt(start, end, group, place);
  }
  return ranks;
}

function checkTies(options: RankOptions & { method?: unknown } = {}): Ties {
  const { ties = "min", method = ties } = options;
  if (!Object.hasOwn(methods, ties))
    reject("options.ties", `one of ${Object.keys(methods).join(", ")}`, ties);
  // SciPy and pandas call it so.
  if (method !== ties) reject("options.method", "spelled { ties }", method);
  return methods[ties];
}
