import type { KeyOrder, Keys } from "@x/core-kernels";
import { checkIterable, checkLevels, itself, reject } from "@x/core-kernels/internal";
import { unorderedItems } from "./positions.js";
import type { RankOptions } from "./types.js";

/** The rank at `place` of the sorted order, in the `group`th group of ties, which is `[start, end)`. */
type RankAt = (start: number, end: number, group: number, place: number) => number;

const methods: Record<NonNullable<RankOptions["ties"]>, RankAt> = {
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
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it. With
 * `undefined`, each item is its own key.
 * @param options - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order; `ties` is `"min"` (the
 * default), `"max"`, `"dense"`, `"average"` or `"ordinal"`. Beside levels, it gives their defaults.
 * @throws `TypeError` for a key outside natural order or a bad argument.
 * @example
 * ```ts
 * import { rank } from "@x/cached-key";
 *
 * rank([30, 10, 30, null], undefined, { descending: true }); // => new Float64Array([1, 3, 1, 4])
 * ```
 */
export function rank<T, K = any>(
  items: Iterable<T>,
  keys: Keys<T, K> = itself as Keys<T, K>,
  options?: KeyOrder<K> & RankOptions,
): Float64Array {
  checkIterable(items);
  const levels = checkLevels(keys, options, ["descending", "missing", "compare", "ties"]);
  const rankAt = checkTies(options);
  const unordered = unorderedItems(items, levels);
  const positions = new Uint32Array(unordered.length);
  const starts = new Uint8Array(unordered.length);
  unordered.order(positions, starts);
  const ranks = new Float64Array(positions.length);
  for (let start = 0, end = 1, group = 1; start < ranks.length; start = end++, group++) {
    while (end < ranks.length && !starts[end]) end++;
    for (let place = start; place < end; place++) ranks[positions[place]] = rankAt(start, end, group, place);
  }
  return ranks;
}

function checkTies({ ties = "min" }: RankOptions = {}): RankAt {
  if (!Object.hasOwn(methods, ties))
    reject("options.ties", `one of ${Object.keys(methods).join(", ")}`, ties);
  return methods[ties];
}
