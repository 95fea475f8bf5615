import {
  type CheckedOrder,
  checkResult,
  checkSortable,
  compareInOrder,
  countsAsMissing,
  isMissing,
  orEmpty,
  reject,
} from "@x/core-kernels/internal";
import type { PartialComparator, Strictness } from "./types.js";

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

/** The result of `compare`, with `NaN` for a pair that cannot be compared. */
export function askPartially<T>(compare: PartialComparator<T>, a: T, b: T): number {
  const result = compare(a, b);
  return result === undefined ? NaN : checkResult(result);
}

/** Compares keys in `order`. `NaN` if they cannot be compared, as a `NaN` cannot unless `order` says where it belongs. */
export function comparePartially(a: unknown, b: unknown, order: CheckedOrder): number {
  const { compare, descending, missing } = order;
  if (!missing && (isNaNLike(a) || isNaNLike(b))) return NaN;
  if (!compare || isMissing(a) || isMissing(b)) return compareInOrder(a, b, order);
  checkSortable(a, order);
  checkSortable(b, order);
  const result = askPartially(compare, a, b);
  if (!Number.isNaN(result)) return descending ? -result : result;
  if (!missing) return NaN;
  const [lacksA, lacksB] = [countsAsMissing(compare, a), countsAsMissing(compare, b)];
  if (lacksA === lacksB) return lacksA ? 0 : NaN;
  return lacksA === (missing === "last") ? 1 : -1;
}

/** Whether `key` is `NaN` or an invalid date. */
function isNaNLike(key: unknown): boolean {
  return key !== null && key !== undefined && isMissing(key);
}

/** Stops, and closes the iterator, at the first pair of keys that is out of order or cannot be compared. */
export function prefixOfStream<T, K>(
  items: Iterable<T>,
  key: (item: T) => K,
  compare: (a: K, b: K) => number,
  strict: boolean,
): Prefix {
  let length = 0;
  let previous: K | undefined;
  for (const item of orEmpty(items)) {
    const current = key(item);
    if (length && !isInOrder(compare(previous as K, current), strict)) return [length, false];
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
