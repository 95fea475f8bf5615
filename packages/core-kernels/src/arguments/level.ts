import type { Level } from "../columns/column.js";
import type { Key, KeyOrder } from "../types.js";
import { checkFunction } from "./inputs.js";
import { checkKeyOrder } from "./order.js";

/** Checks a key function and the `order` beside it. */
export function checkLevel(key: Key<never, unknown>, order?: KeyOrder<never>): Level {
  checkFunction("key", key);
  return { key: key as Level["key"], order: checkKeyOrder(order) };
}
