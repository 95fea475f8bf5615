import type { CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, ValueOf } from "@x/core-kernels/internal";
import {
  checkIterable,
  checkLevels,
  checkPosition,
  compareInOrder,
  itself,
  type SortableKey,
} from "@x/core-kernels/internal";
import { createBest, drain, keep } from "./best.js";
import { feed, take } from "./feed.js";

/** The first k of the stable sort of all that it has been given. A key that throws leaves it as it was before the call. */
export interface Shortlist<T> {
  /** Takes one item, and returns this list. Amortized O(log k). */
  add(item: T): Shortlist<T>;
  /** Takes all of `items`, and returns this list. */
  addAll(items: Iterable<T>): Shortlist<T>;
  /** A new sorted array of at most k items. */
  toArray(): T[];
}

/** `shortlist` of the items themselves, ordered by `order.compare`. */
export function shortlist<T>(k: number, keys: undefined, order: CustomOrder<T>): Shortlist<T>;
/** `shortlist` of the items themselves, in natural order. */
export function shortlist<T extends Sortable>(k: number, keys?: undefined, order?: Order): Shortlist<T>;
/** `shortlist` for keys of any type, ordered by `order.compare`. */
export function shortlist<T, K = unknown, N = unknown>(
  k: number,
  keys: Key<T, K> | Named<T, N>,
  order: CustomOrder<ValueOf<T, N, K>>,
): Shortlist<T>;
/** `shortlist` by several levels, of which a later one decides only ties. `order` gives their defaults. */
export function shortlist<
  T,
  A = unknown,
  B = unknown,
  C = unknown,
  D = unknown,
  E = unknown,
  F = unknown,
  G = unknown,
  H = unknown,
>(k: number, keys: AnyLevels<T, A, B, C, D, E, F, G, H>, order?: LevelsOrder): Shortlist<T>;
/**
 * A list that keeps the first `k` of all that is added, in O(log k) time per item and O(k) memory: for events, `for
 * await` loops, and joining the results of shards. A key's index counts all items so far.
 *
 * @throws `RangeError` for a negative or fractional `k`; `TypeError` for a bad argument.
 * @example
 * ```ts
 * import { shortlist } from "@x/partial-sort";
 *
 * const longest = shortlist(2, (s: string) => s.length, { descending: true });
 * longest.add("a").addAll(["ccc", "bb"]).toArray(); // => ["ccc", "bb"]
 * ```
 */
export function shortlist<T, K extends SortableKey = Sortable>(
  k: number,
  keys: Key<T, K> | KeyName<T>,
  order?: KeyOrder<K>,
): Shortlist<T>;
export function shortlist(k: number, keys: unknown = itself, order?: KeyOrder<never>): Shortlist<unknown> {
  checkPosition("k", k, 0, Infinity);
  const levels = checkLevels(keys, order);
  const { key } = levels[0];
  const best = createBest(k, levels, compareInOrder);
  const { heap } = best;
  const self: Shortlist<unknown> = {
    add(item) {
      if (k) take(best, key, item);
      return self;
    },
    addAll(items) {
      checkIterable(items);
      if (!k) return self;
      // The items pass through a list of their own, which a failure simply drops.
      const batch = createBest(k, levels, compareInOrder, best.seen);
      feed(batch, items);
      for (const entry of batch.heap) keep(best, entry);
      best.seen = batch.seen;
      return self;
    },
    toArray: () => drain(best, heap.slice(), 0),
  };
  return self;
}
