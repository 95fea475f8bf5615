import type { Comparator, KeyOrder, Order } from "../types.js";
import { reject } from "./errors.js";
import { checkFunction, checkOptions } from "./inputs.js";

/** An `order` argument after its check: one shape, each option read once. */
export interface CheckedOrder {
  descending: boolean;
  missing: Order["missing"];
  compare: Comparator<unknown> | undefined;
}

/** Checks the `order` that stands beside a key. */
export function checkKeyOrder(order?: KeyOrder<never>, name = "order"): CheckedOrder {
  if (order === undefined) return { descending: false, missing: undefined, compare: undefined };
  checkOptions(name, order);
  const { descending = false, missing, compare } = order;
  if (typeof descending !== "boolean") reject(`${name}.descending`, "a boolean", descending);
  if (missing !== undefined && missing !== "first" && missing !== "last") {
    reject(`${name}.missing`, '"first" or "last"', missing);
  }
  if (compare !== undefined) checkFunction(`${name}.compare`, compare);
  return { descending, missing, compare: compare as CheckedOrder["compare"] };
}

/** Checks the `order` of a natural-order function, where ignoring a `compare` would give a wrong answer. */
export function checkOrder(order?: Order): CheckedOrder {
  const checked = checkKeyOrder(order);
  if (checked.compare)
    reject("order.compare", "beside a key (comparators go to the By form)", checked.compare);
  return checked;
}
