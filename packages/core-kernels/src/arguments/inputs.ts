import { reject } from "./errors.js";

/** Throws unless `items` is iterable. */
export function checkIterable(items: Iterable<unknown>): void {
  if (typeof items?.[Symbol.iterator] !== "function") reject("items", "iterable", items);
}

/** Throws unless the argument called `name` is a function. */
export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") reject(name, "a function", value);
}

/** Throws unless the argument called `name` is an object. A function in its place is the usual slip. */
export function checkOptions(name: string, value: unknown): void {
  if (typeof value !== "object" || !value) reject(name, "an object (comparators go to the By form)", value);
}

/** A comparator's result as a number; throws for a result that is neither a number nor a bigint. */
export function checkResult(result: unknown): number {
  if (typeof result === "number") return result;
  if (typeof result === "bigint") return result < 0 ? -1 : +(result > 0);
  return reject("compare's result", "a number (return a - b, not a > b or a promise)", result);
}
