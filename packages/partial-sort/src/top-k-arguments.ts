import type { Comparator, KeyOrder, Order } from "@x/core-kernels";
import {
  type CheckedLevel,
  type CheckedOrder,
  checkIterable,
  checkKeyOrder,
  checkLevels,
  checkNaturalOrder,
  checkPosition,
  reject,
} from "@x/core-kernels/internal";

/** An `order` without `descending`: the function's name gives the direction. */
export interface TopOrder {
  /** Where `NaN`, invalid dates, `null` and `undefined` go. The default is `"last"`. */
  missing?: "first" | "last" | undefined;
}

/** The order of a key that gives a `K`, without `descending`. */
export interface TopKeyOrder<K> extends TopOrder {
  /** Replaces natural order for the keys that are not missing. */
  compare?: Comparator<NonNullable<K>> | undefined;
}

export function checkItemsAndK(items: Iterable<unknown>, k: number): void {
  checkIterable(items);
  checkPosition("k", k, 0, Infinity);
}

function checkUndirected(order: Order | undefined): void {
  if (order?.descending)
    reject("order.descending", "left out (choose kSmallest or kLargest, min or max)", order.descending);
}

/** Checks `order`, and gives it the direction of the function that was called. */
export function directedOrder(order: Order | undefined, descending: boolean): CheckedOrder {
  const checked = checkNaturalOrder(order, { descending });
  checkUndirected(order);
  checked.descending = descending;
  return checked;
}

/** Checks a key or a list of levels. With `flip`, each level gets the opposite of its direction. */
export function directedLevels(
  keys: unknown,
  order: KeyOrder<never> | undefined,
  flip: boolean,
): CheckedLevel[] {
  const shared = order === undefined ? order : checkKeyOrder(order, "order", { descending: flip });
  checkUndirected(order);
  if (shared) shared.descending = false;
  const levels = checkLevels(keys, shared);
  for (let i = 0; flip && i < levels.length; i++) levels[i].order = flipped(levels[i].order);
  return levels;
}

function flipped({ descending, missing, compare }: CheckedOrder): CheckedOrder {
  return { descending: !descending, missing, compare };
}
