import type { Comparator, Order } from "@x/core-kernels";
import {
  type CheckedLevel,
  type CheckedOrder,
  checkIterable,
  checkLevels,
  checkOrder,
  checkPosition,
  DEFAULT_KEY_ORDER,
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

const OPTIONS = ["missing"];
const KEY_OPTIONS = ["missing", "compare"];

export function checkItemsAndK(items: Iterable<unknown>, k: number): void {
  checkIterable(items);
  checkPosition("k", k, 0, Infinity);
}

/** Checks `order`, and gives it the direction of the function that was called. */
export function directedOrder(order: TopOrder | undefined, isLargest: boolean): CheckedOrder {
  checkUndirected(order);
  const checked = checkOrder(order, OPTIONS);
  return isLargest ? flipped(checked) : checked;
}

/** What no `order` means beside the key of `maxByKey`. */
export const LARGEST_KEY_FIRST: CheckedOrder = /* @__PURE__ */ flipped(DEFAULT_KEY_ORDER);

/** Checks a key or a list of levels. For the largest, each level gets the opposite of its direction. */
export function directedLevels(
  keys: unknown,
  order: TopKeyOrder<never> | undefined,
  isLargest: boolean,
): CheckedLevel[] {
  checkUndirected(order);
  const levels = checkLevels(keys, order, KEY_OPTIONS);
  if (!isLargest) return levels;
  if (levels[0].order.descending)
    reject(
      "keys[0].descending",
      "left out (the greatest come first as it is; to follow the levels, use kSmallestByKey or minByKey)",
      true,
    );
  for (const level of levels) level.order = flipped(level.order);
  return levels;
}

function checkUndirected(order: Order | undefined): void {
  if (order?.descending !== undefined)
    reject("order.descending", "left out (choose kSmallest or kLargest, min or max)", order.descending);
}

function flipped({ descending, missing, compare, subject }: CheckedOrder): CheckedOrder {
  return { descending: !descending, missing, compare, subject };
}
