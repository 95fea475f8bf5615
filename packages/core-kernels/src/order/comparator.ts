// What the result of a caller's comparator means.

import { checkResult } from "../checks.js";
import type { Comparator } from "../types.js";

/**
 * `compare(a, b)` as a number that is never `NaN`.
 *
 * @param missingSide - 1 if a value that counts as missing comes last, or -1 if it comes first.
 */
export function compareBy<T>(compare: Comparator<T>, a: T, b: T, missingSide = 1): number {
  const result = compare(a, b);
  return typeof result === "number" && !Number.isNaN(result)
    ? result
    : interpret(result, compare, a, b, missingSide);
}

/** The same, from a `result` that is a bigint, `NaN` or an error. After `NaN`, only being missing sets the two apart. */
export function interpret<T>(result: unknown, compare: Comparator<T>, a: T, b: T, missingSide = 1): number {
  const number = checkResult(result);
  if (!Number.isNaN(number)) return number;
  return missingSide * (Number(countsAsMissing(compare, a)) - Number(countsAsMissing(compare, b)));
}

/** Whether `compare` gives `NaN` for `value` and itself. So does `a - b` for an infinity, which is a value all the same. */
export function countsAsMissing<T>(compare: Comparator<T>, value: T): boolean {
  return value !== Infinity && value !== -Infinity && Number.isNaN(compare(value, value));
}
