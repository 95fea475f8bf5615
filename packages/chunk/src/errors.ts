import { kindOf } from "./typed-arrays.js";

/** No engine is sure to hold a longer plain array, and some take minutes to find out. */
const MAX_ARRAY_LENGTH = 2 ** 27;
/** An array that grows from empty passes that limit just after this length, and V8 then aborts the process. */
export const MAX_GROWN_LENGTH = 112_800_000;
const MAX_TYPED_LENGTH = 2 ** 32 - 1;

/** A value as a message shows it. Runs none of the value's own conversions. */
export function show(value: unknown): string {
  if (typeof value === "string") return `"${value.slice(0, 100)}"`;
  return Object(value) === value ? {}.toString.call(value) : String(value).slice(0, 100);
}

/** Throws the error for a bad argument. */
export function reject(name: string, expected: string, value: unknown, kind = TypeError): never {
  throw kind(`${name} must be ${expected}, got ${show(value)}`);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") reject(name, "a function", value);
}

/** `same`, refusing what shows that it is a key or a comparator. A comparator's 0 for equal elements would count as false. */
export function checkedSame<A, B>(same: (a: A, b: B) => unknown): (a: A, b: B) => boolean {
  if (typeof same !== "function" || same.length === 1) reject("same", "a function of two parameters", same);
  return (a, b) => {
    const result = same(a, b);
    if (typeof result === "number" || (result && result !== true))
      reject("same's result", "a boolean, not a comparator's number or a promise", result);
    return result === true;
  };
}

export function checkIterable(name: string, value: Iterable<unknown>): void {
  if (typeof value?.[Symbol.iterator] !== "function") reject(name, "iterable", value);
}

export function checkSlice(name: string, value: unknown): void {
  if (!Array.isArray(value) && !kindOf(value)) reject(name, "an array or a typed array", value);
}

export function checkPosition(name: string, value: number, min: number, max: number): void {
  if (typeof value !== "number") reject(name, "a number", value);
  if (!(Number.isInteger(value) && value >= min && value <= max)) {
    reject(
      name,
      min > max ? "inside the chunk, which is empty" : `an integer from ${min} to ${max}`,
      value,
      RangeError,
    );
  }
}

/** Returns `size`, which may be the `NaN` of a lazy chunk, unless it is past the safe integers. */
export function checkSize(size: number): number {
  return size > Number.MAX_SAFE_INTEGER ? reject("a chunk's size", "a safe integer", size, RangeError) : size;
}

/** Returns `size`, unless it is past `max`: by default, too much for a plain array. */
export function checkArrayLength(size: number, max: number = MAX_ARRAY_LENGTH): number {
  return size > max ? reject("the size to convert", `at most ${max}`, size, RangeError) : size;
}

/** Returns `size`, unless it is too much for a typed array. */
export function checkTypedLength(size: number): number {
  return checkArrayLength(size, MAX_TYPED_LENGTH);
}
