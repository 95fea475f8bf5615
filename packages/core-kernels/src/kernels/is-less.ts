import { checkResult } from "../arguments/inputs.js";
import type { Comparator } from "../arguments/types.js";

/** Whether `a` comes strictly before `b`. The one place where a copy of this folder calls a comparator. */
export function isLess<T>(compare: Comparator<T>, a: T, b: T): boolean {
  const result = compare(a, b);
  return (typeof result === "number" ? result : checkResult(result)) < 0;
}
