import {
  type CheckedLevel,
  type CheckedOrder,
  checkResult,
  checkSortable,
  compareInOrder,
  countsAsMissing,
  isMissing,
  numberInOrder,
  numberSign,
  orEmpty,
  reject,
} from "@x/core-kernels/internal";
import type { PartialComparator, Strictness } from "./types.js";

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

/** The result of `compare`, with `NaN` for a pair that cannot be compared. */
export function askPartially<T>(compare: PartialComparator<T>, a: T, b: T): number {
  const result = compare(a, b);
  return result === undefined ? NaN : checkResult(result);
}

/** Compares keys in `order`. `NaN` if they cannot be compared, as a `NaN` cannot unless `order` says where it belongs. */
export function comparePartially(a: unknown, b: unknown, order: CheckedOrder): number {
  const { compare, descending, missing } = order;
  if (a === null && b === null) return 0;
  // Before a value, a missing key is out of order anyway.
  if (!missing && isMissing(b) && (isNaNLike(a) || isNaNLike(b))) return NaN;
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
  return typeof key === "object" ? key !== null && isMissing(key) : Number.isNaN(key);
}

/** Stops, and closes the iterator, at the first pair that is out of order or cannot be compared. */
export function prefixByLevels(items: Iterable<unknown>, levels: CheckedLevel[], strict: boolean): Prefix {
  const previous = levels.map((): unknown => undefined);
  let length = 0;
  for (const item of orEmpty(items)) {
    let result = length ? 0 : -1;
    for (let depth = 0; depth < levels.length; depth++) {
      const { key, order } = levels[depth];
      const value = key(item);
      if (result === 0) result = comparePartially(previous[depth], value, order);
      previous[depth] = value;
    }
    if (!isInOrder(result, strict)) return [length, false];
    length++;
  }
  return [length, true];
}

/** Whether two keys are in order. Two strings in natural order need no call. */
export function isPairInOrder(a: unknown, b: unknown, order: CheckedOrder, strict: boolean): boolean {
  if (typeof a !== "string" || typeof b !== "string" || order.compare)
    return isInOrder(comparePartially(a, b, order), strict);
  const lower = order.descending ? b : a;
  const upper = order.descending ? a : b;
  return strict ? lower < upper : lower <= upper;
}

/** The prefix of elements that are their own keys. */
export function prefixOfArray(v: ArrayLike<unknown>, order: CheckedOrder, strict: boolean): Prefix {
  const start = typeof v[0] === "number" ? endOfRisingNumbers(v, order, strict) : 1;
  for (let i = start; i < v.length; i++) if (!isPairInOrder(v[i - 1], v[i], order, strict)) return [i, false];
  return [v.length, true];
}

/** A loop of their own spares an engine boxing each number, as it must where it has met other values. */
function endOfRisingNumbers(v: ArrayLike<unknown>, order: CheckedOrder, strict: boolean): number {
  const sign = numberSign(order);
  let floor = numberInOrder(v[0], sign, false);
  let end = 1;
  for (; end < v.length; end++) {
    const number = numberInOrder(v[end], sign, false);
    if (!(strict ? floor < number : floor <= number)) break;
    floor = number;
  }
  return end;
}
