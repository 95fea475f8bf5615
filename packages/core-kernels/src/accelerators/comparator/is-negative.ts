import { checkResult } from "../../checks.js";

/** Whether a comparator's result puts its first argument first. All copies of the loops share this one. */
export function isNegative(result: unknown): boolean {
  return (typeof result === "number" ? result : checkResult(result)) < 0;
}
