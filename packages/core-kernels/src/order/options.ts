import { checkComparator, checkOptions, reject } from "../checks.js";
import type { Comparator, KeyOrder, Order } from "../types.js";

/** An `order` argument after its check: one shape, each option read once. */
export interface CheckedOrder {
  readonly descending: boolean;
  readonly missing: Order["missing"];
  readonly compare: Comparator<unknown> | undefined;
  /** What an error calls a value that has no place in this order. */
  readonly subject: string;
}

/** What no `order` means. */
export const DEFAULT_ORDER: CheckedOrder = {
  descending: false,
  missing: undefined,
  compare: undefined,
  subject: "a value",
};

const NATURAL_OPTIONS = ["descending", "missing"];

/**
 * Checks an `order`, a level or a column. What it leaves open, `defaults` decide.
 *
 * @param known - All the options that it may have.
 */
export function checkOrder(
  order: KeyOrder<never> | undefined,
  known: readonly string[] = NATURAL_OPTIONS,
  name = "order",
  defaults: CheckedOrder = DEFAULT_ORDER,
): CheckedOrder {
  if (order === undefined) return defaults;
  checkOptions(name, order, known);
  const { descending = defaults.descending, missing = defaults.missing, compare = defaults.compare } = order;
  if (typeof descending !== "boolean") reject(`${name}.descending`, "a boolean", descending);
  if (missing !== undefined && missing !== "first" && missing !== "last")
    reject(`${name}.missing`, '"first" or "last"', missing);
  if (compare !== undefined) checkComparator(compare, `${name}.compare`, "it in the place of the key");
  return { descending, missing, compare: compare as CheckedOrder["compare"], subject: defaults.subject };
}

/** 1 or -1 where keys are in natural order, up or down; else `NaN`. */
export function numberSign({ compare, descending }: CheckedOrder): number {
  return compare ? NaN : descending ? -1 : 1;
}
