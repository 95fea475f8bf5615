import type { CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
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

/** `rank` of the elements themselves, ordered by `options.compare`. */
export function rank<T>(
  items: Iterable<T>,
  keys: undefined,
  options: CustomOrder<T> & RankOptions,
): Float64Array;
/** `rank` of the elements themselves, in natural order. */
export function rank<T extends Sortable>(
  items: Iterable<T>,
  keys?: undefined,
  options?: Order & RankOptions,
): Float64Array;
/** `rank` for keys of any type, ordered by `options.compare`. */
export function rank<T, K, N = unknown>(
  items: Iterable<T>,
  keys: Key<T, K> | Named<T, N>,
  options: CustomOrder<ValueOf<T, N, K>> & RankOptions,
): Float64Array;
/** `rank` by several levels. A later one decides only ties; `options` gives the levels' defaults. */
export function rank<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  items: Iterable<T>,
  keys: AnyLevels<T, A, B, C, D, E, F, G, H>,
  options?: LevelsOrder & RankOptions,
): Float64Array;
/**
 * Each item's rank, from 1, in the order that `toSortedByCachedKey` gives. As in SQL, missing keys rank where they sort.
 * Without `keys` the items are their own keys. O(n log n) at worst.
 *
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { rank } from "@x/cached-key";
 *
 * rank([30, 10, 30, null], undefined, { descending: true }); // => new Float64Array([1, 3, 1, 4])
 * ```
 */
export function rank<T, K extends SortableKey>(
  items: Iterable<T>,
  keys: Key<T, K> | KeyName<T>,
  options?: KeyOrder<K> & RankOptions,
): Float64Array;
export function rank(
  items: Iterable<unknown>,
  keys: unknown = itself,
  options?: KeyOrder<never> & RankOptions,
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
