// The checks of arguments that every package makes, and their messages.

/** Throws the error for a bad argument. It shows up to 100 characters of `value`, and runs none of its own conversions. */
export function reject(name: string, expected: string, value: unknown, kind = TypeError): never {
  const text = (
    typeof value === "function"
      ? "a function"
      : Object(value) === value
        ? {}.toString.call(value)
        : String(value)
  ).slice(0, 100);
  throw kind(
    `${name} must be ${expected}, got ${typeof value === "string" ? `"${text}"` : typeof value === "bigint" ? `${text}n` : text}`,
  );
}

/** Throws the error for a frozen array that has to change. */
export function rejectFrozen(v: unknown): never {
  return reject("v", "writable, not frozen", v);
}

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
