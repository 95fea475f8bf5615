import { checkFunction, reject } from "../checks.js";
import type { Comparator, KeyOrder, Order } from "../types.js";
import { checkedAtFirstCall, saysOtherDirection } from "./misuse.js";

/** An `order` argument after its check: one shape, each option read once. */
export interface CheckedOrder {
  descending: boolean;
  missing: Order["missing"];
  compare: Comparator<unknown> | undefined;
}

/** What a caller may change about the check of an `order`. */
export interface OrderDefaults extends Partial<CheckedOrder> {
  /** Applied to the `compare` that an `order` brings, and not to the library's checks around it. */
  wrap?: ((compare: Comparator<unknown>) => Comparator<unknown>) | undefined;
}

/** What no `order` means. */
export const DEFAULT_ORDER: CheckedOrder = { descending: false, missing: undefined, compare: undefined };

/** The name of an argument, or the index of a level. */
type ArgumentName = string | number;

/** How a message calls `field` of an argument or a level. Built only for an error. */
export function pathOf(name: ArgumentName, field = ""): string {
  return (typeof name === "number" ? `keys[${name}]` : name) + field;
}

function checkOwnOptions(order: KeyOrder<never>, name: ArgumentName, defaults: OrderDefaults): CheckedOrder {
  if (typeof order !== "object" || !order) {
    reject(pathOf(name), "an object like { descending: true } (comparators go to the By form)", order);
  }
  const { descending, missing: own, compare, nulls } = order as typeof order & { nulls?: unknown };
  const missing = own === undefined ? defaults.missing : own;
  if (nulls === "first" && own === undefined && missing !== nulls) {
    reject(pathOf(name, ".nulls"), 'spelled { missing: "first" }', nulls);
  }
  if (
    descending === undefined &&
    saysOtherDirection(order as Record<string, unknown>, !!defaults.descending)
  ) {
    reject(pathOf(name), "an object that gives its direction as { descending: true }", order);
  }
  if (descending !== undefined && typeof descending !== "boolean") {
    reject(pathOf(name, ".descending"), "a boolean", descending);
  }
  if (missing !== undefined && missing !== "first" && missing !== "last") {
    reject(pathOf(name, ".missing"), '"first" or "last"', missing);
  }
  return {
    descending: descending ?? !!defaults.descending,
    missing,
    compare: compare as CheckedOrder["compare"],
  };
}

/** Checks the `order` that stands beside a key. What it leaves open, `defaults` decide. */
export function checkKeyOrder(
  order: KeyOrder<never> = {},
  name: ArgumentName = "order",
  defaults: OrderDefaults = DEFAULT_ORDER,
): CheckedOrder {
  const checked = checkOwnOptions(order, name, defaults);
  const { compare } = checked;
  if (compare !== undefined) checkFunction(pathOf(name, ".compare"), compare);
  checked.compare = compare ? checkedAtFirstCall(compare, defaults.wrap?.(compare)) : defaults.compare;
  return checked;
}

/** Checks the `order` of a natural-order function, where ignoring a `compare` would give a wrong answer. */
export function checkNaturalOrder(order?: Order, defaults: OrderDefaults = DEFAULT_ORDER): CheckedOrder {
  if (order === undefined)
    return { descending: !!defaults.descending, missing: defaults.missing, compare: undefined };
  const checked = checkOwnOptions(order, "order", defaults);
  if (checked.compare !== undefined) {
    reject("order.compare", "beside a key (comparators go to the By form)", checked.compare);
  }
  return checked;
}

/** 1 or -1 where keys that are numbers are in natural order, up or down; else `NaN`. */
export function numberSign({ compare, descending }: CheckedOrder): number {
  return compare ? NaN : descending ? -1 : 1;
}
