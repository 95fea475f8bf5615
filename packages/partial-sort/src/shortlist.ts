import type { KeyOrder, Keys } from "@x/core-kernels";
import { checkIterable, checkLevels, checkPosition, compareInOrder, itself } from "@x/core-kernels/internal";
import { feed } from "./feed.js";
import { createHeap, drain, type Heap, keep, offer } from "./heap.js";

/** The first k of the stable sort of all that it has been given. A key that throws leaves it as it was before the call. */
export interface Shortlist<T> {
  /** Takes one item, and returns this list. Amortized O(log k). */
  add(item: T): Shortlist<T>;
  /** Takes all of `items`, and returns this list. */
  addAll(items: Iterable<T>): Shortlist<T>;
  /** A new sorted array of at most k items. */
  toArray(): T[];
}

/**
 * A list that keeps the first `k` of all that is added, in O(log k) time per item and O(k) memory: for events, `for
 * await` loops, and joining the results of shards.
 *
 * @param k - The most items to keep: a whole number, or `Infinity`.
 * @param keys - The name of a property, a function `(item) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it. With
 * `undefined`, each item is its own key.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order. Beside levels, it gives
 * their defaults.
 * @throws `RangeError` for a negative or fractional `k`; `TypeError` for a bad argument.
 * @example
 * ```ts
 * import { shortlist } from "@x/partial-sort";
 *
 * const longest = shortlist(2, (s: string) => s.length, { descending: true });
 * longest.add("a").addAll(["ccc", "bb"]).toArray(); // => ["ccc", "bb"]
 * ```
 */
export function shortlist<T, K = any>(
  k: number,
  keys: Keys<T, K> = itself as Keys<T, K>,
  order?: KeyOrder<K>,
): Shortlist<T> {
  checkPosition("k", k, 0, Infinity);
  const levels = checkLevels(keys, order);
  const { key } = levels[0];
  const heap = createHeap<T>(k, levels, compareInOrder);
  const { entries } = heap;
  const self: Shortlist<T> = {
    add(item) {
      if (k) offer(heap, item, heap.seen++, key(item));
      return self;
    },
    addAll(items) {
      checkIterable(items);
      if (!k) return self;
      // The items pass through a list of their own, which a failure simply drops.
      const batch: Heap<T> = { ...heap, entries: [] };
      feed(batch, items);
      heap.areDates = batch.areDates;
      for (const entry of batch.entries) keep(heap, entry);
      heap.seen = batch.seen;
      return self;
    },
    toArray: () => drain(heap, entries.slice(), 0),
  };
  return self;
}
