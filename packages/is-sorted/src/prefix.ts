import type { Key } from "@x/core-kernels";
import { type CheckedOrder, compareInOrder, isMissing, reject } from "@x/core-kernels/internal";
import type { Strictness } from "./types.js";

/** The length of the longest sorted prefix, and whether that is everything. */
export type Prefix = [length: number, whole: boolean];

export function checkStrict(options: Strictness | undefined): boolean {
  const strict = options?.strict === undefined ? false : options.strict;
  return typeof strict === "boolean" ? strict : reject("strict", "a boolean", strict);
}

/** Whether a comparison's result puts its pair in order. `NaN` never does. */
export function isInOrder(result: number, strict: boolean): boolean {
  return strict ? result < 0 : result <= 0;
}

/** Compares keys in `order`; `NaN` beside a missing one, unless `order` says where those belong. */
export function comparePartially(a: unknown, b: unknown, order: CheckedOrder): number {
  const result = compareInOrder(a, b, order);
  return !order.missing && (isMissing(a) || isMissing(b)) ? NaN : result;
}

/** Stops, and closes the iterator, at the first pair whose comparison is out of order or `NaN`. */
export function sortedPrefix<T, K, Rule>(
  items: Iterable<T>,
  key: Key<T, K>,
  compare: (a: K, b: K, rule: Rule) => number,
  rule: Rule,
  strict: boolean,
): Prefix {
  let length = 0;
  let previous: K | undefined;
  for (const item of items) {
    const current = key(item, length);
    if (length && !isInOrder(compare(previous as K, current, rule), strict)) return [length, false];
    previous = current;
    length++;
  }
  return [length, true];
}
