import { reject } from "./errors.js";

/** Throws unless `value` is a whole number from `min` to `max`. `Infinity` passes where `max` allows it. */
export function checkPosition(name: string, value: number, min: number, max: number): void {
  if (typeof value !== "number") reject(name, "a number", value);
  if (Math.floor(value) !== value || value < min || value > max) {
    const expected = min > max ? "inside the range, which is empty" : `an integer from ${min} to ${max}`;
    reject(name, expected, value, RangeError);
  }
}

/** Throws unless `[start, end)` lies within `[0, length]`. */
export function checkRange(start: number, end: number, length: number): void {
  checkPosition("start", start, 0, length);
  checkPosition("end", end, start, length);
}

/** No engine is sure to hold a longer plain array, and some take minutes to find out. */
const MAX_ARRAY_LENGTH = 2 ** 27;

/** An array that grows from empty passes that limit just after this length, and V8 then aborts the process. */
const MAX_GROWN_LENGTH = 112_800_000;

/** Throws if a call would need a plain array of `length` elements, and that is too many. */
export function checkArrayLength(length: number): void {
  if (length > MAX_ARRAY_LENGTH) reject("length", `at most ${MAX_ARRAY_LENGTH}`, length, RangeError);
}

/** The same for an array that starts empty, and gets its elements one by one. */
export function checkGrownLength(length: number): void {
  if (length > MAX_GROWN_LENGTH) reject("length", `at most ${MAX_GROWN_LENGTH}`, length, RangeError);
}
