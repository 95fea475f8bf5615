import { checkFunction } from "../arguments/inputs.js";
import { type CheckedOrder, checkKeyOrder } from "../arguments/order.js";
import type { Key, KeyOrder } from "../arguments/types.js";

/** A key function with the order of its keys. */
export interface Level<T = unknown> {
  key: Key<T, unknown>;
  order: CheckedOrder;
}

/** The key of natural order. */
export function itself<T>(item: T): T {
  return item;
}

/** Checks a key function and the `order` beside it. */
export function checkLevel(key: Key<never, unknown>, order?: KeyOrder<never>): Level {
  checkFunction("key", key);
  return { key: key as Level["key"], order: checkKeyOrder(order) };
}
