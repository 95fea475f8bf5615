import {
  type CheckedOrder,
  compareInOrder,
  isMissing,
  type KeyFunction,
  orEmpty,
  reject,
} from "@x/core-kernels/internal";
import type { Strictness } from "./types.js";

/** The length of the longest sorted prefix, and whether that is everything. */
export type Prefix = [length: number, whole: boolean];

export function checkStrict(options: Strictness | undefined): boolean {
  const { strict = false } = options ?? {};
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

/** Stops, and closes the iterator, at the first pair of keys that is out of order or cannot be compared. */
export function prefixOfStream<T>(
  items: Iterable<T>,
  key: KeyFunction,
  order: CheckedOrder,
  strict: boolean,
): Prefix {
  let length = 0;
  let previous: unknown;
  for (const item of orEmpty(items)) {
    const current = key(item, length);
    if (length && !isInOrder(comparePartially(previous, current, order), strict)) return [length, false];
    previous = current;
    length++;
  }
  return [length, true];
}

/** The same for elements that are their own keys. Two numbers or two strings that are in order need no call. */
export function prefixOfArray(v: ArrayLike<unknown>, order: CheckedOrder, strict: boolean): Prefix {
  const { descending } = order;
  for (let i = 1; i < v.length; i++) {
    const a = v[descending ? i : i - 1];
    const b = v[descending ? i - 1 : i];
    if (typeof a === "number" && typeof b === "number" && (strict ? a < b : a <= b)) continue;
    if (typeof a === "string" && typeof b === "string" && (strict ? a < b : a <= b)) continue;
    if (!isInOrder(descending ? comparePartially(b, a, order) : comparePartially(a, b, order), strict))
      return [i, false];
  }
  return [v.length, true];
}
