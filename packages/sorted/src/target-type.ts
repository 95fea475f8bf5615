// A search for a `Date` among numbers, or for "10" among numbers, would end at one side of them without a word.
import { type CheckedOrder, isDate, isMissing, isSlice, kindOf, reject } from "@x/core-kernels/internal";

/** Of the key that has been `met` so far and a new one: one that has the type of `target`, or else one that is not missing. */
export function closerInType(met: unknown, key: unknown, target: unknown): unknown {
  return isMissing(key) || (met !== undefined && kindOf(met) === kindOf(target)) ? met : key;
}

/** Throws if the search has `met` only keys of another type than `target`. A `compare` may take any two types. */
export function checkTargetType(target: unknown, met: unknown, order: CheckedOrder): void {
  if (order.compare || met === undefined || isMissing(target) || kindOf(met) === kindOf(target)) return;
  const type = isDate(met) ? "Date" : isSlice(met) ? "array" : typeof met;
  reject("target", `of the type of the keys, ${type} (nothing is coerced)`, target);
}
