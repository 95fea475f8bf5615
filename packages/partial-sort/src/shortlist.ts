import type { CustomOrder, KeyName, Order, Sortable } from "@x/core-kernels";
import type { _, Keys, OnlyIf, OptionalKeys, OptionalKeysOrder } from "@x/core-kernels/internal";
import { checkIterable, checkLevels, checkPosition, compareInOrder, itself } from "@x/core-kernels/internal";
import { createBest, drain, keep } from "./best.js";
import { feed, take } from "./feed.js";

/** With no items to go by, `T` may come from a `KeyName<T>`. */
type ListKeys<T, A, B, C, D, E, F, G, H> = KeyName<T> | Keys<T, A, B, C, D, E, F, G, H> | undefined;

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
 * `shortlist` of the items themselves, in natural order.
 *
 * @param k - The most items to keep: a whole number, or `Infinity`.
 */
export function shortlist<T extends Sortable>(k: number): Shortlist<T>;
/** `shortlist` of the items themselves, whose type is that of the parameters of `order.compare`. */
export function shortlist<T, Given = _>(
  k: number,
  keys: Given,
  ...order: OnlyIf<Given, undefined, [order: CustomOrder<T>]>
): Shortlist<T>;
/** `shortlist` of the items themselves, with a direction or a place for missing values. */
export function shortlist<T extends Sortable, Given = _>(
  k: number,
  keys: Given,
  ...order: OnlyIf<Given, undefined, [order?: Order]>
): Shortlist<T>;
/**
 * A list that keeps the first `k` of all that is added, in O(log k) time per item and O(k) memory: for events, `for
 * await` loops, and joining the results of shards. A key's index counts all items so far.
 *
 * @param k - The most items to keep: a whole number, or `Infinity`.
 * @param keys - The name of a property, a function `(item, index) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it. With
 * `undefined`, each item is its own key.
 * @throws `RangeError` for a negative or fractional `k`; `TypeError` for a bad argument.
 * @example
 * ```ts
 * import { shortlist } from "@x/partial-sort";
 *
 * const longest = shortlist(2, (s: string) => s.length, { descending: true });
 * longest.add("a").addAll(["ccc", "bb"]).toArray(); // => ["ccc", "bb"]
 * ```
 */
export function shortlist<T, A = _, B = _, C = _, D = _, E = _, F = _, G = _, H = _>(
  k: number,
  keys: ListKeys<T, A, B, C, D, E, F, G, H>,
): Shortlist<T>;
/**
 * A list that keeps the first `k` of all that is added, in O(log k) time per item and O(k) memory: for events, `for
 * await` loops, and joining the results of shards.
 *
 * @param k - The most items to keep: a whole number, or `Infinity`.
 * @param keys - The name of a property, a function `(item, index) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it. With
 * `undefined`, each item is its own key.
 * @param order - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order. Beside levels, it gives
 * their defaults.
 */
export function shortlist<T, A = _, B = _, C = _, D = _, E = _, F = _, G = _, H = _>(
  k: number,
  keys: KeyName<T> | OptionalKeys<T, A, B, C, D, E, F, G, H>,
  order: OptionalKeysOrder<T, A, B> | undefined,
): Shortlist<T>;
export function shortlist(k: number, keys: unknown = itself, order?: Order): Shortlist<unknown> {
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
