// The checks of arguments that every package makes, and their messages.

/** Throws the error for a bad argument. */
export function reject(name: string, expected: string, value: unknown, kind = TypeError): never {
  throw kind(`${name} must be ${expected}, got ${show(value)}`);
}

/** Up to 100 characters of a primitive, or the class of an object. It runs none of the value's own conversions. */
function show(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value) {
    const className = value.constructor?.name;
    const isNamed = typeof className === "string" && className !== "" && className !== "Object";
    return (isNamed ? `[object ${className}]` : {}.toString.call(value)).slice(0, 100);
  }
  const text = String(value).slice(0, 100);
  if (typeof value === "string") return `"${text}"`;
  return typeof value === "bigint" ? `${text}n` : text;
}

/** Throws the error for a frozen array that has to change. */
export function rejectFrozen(v: unknown): never {
  return reject("v", "writable, not frozen", v);
}

/** Throws unless `items` is iterable. */
export function checkIterable(items: Iterable<unknown>): void {
  if (typeof items?.[Symbol.iterator] !== "function") reject("items", "iterable", items);
}

/**
 * Throws unless `callback` is a function that may be meant for two values. One that declares exactly one parameter is a key.
 *
 * @param forKeys - What the caller should use with a key.
 */
export function checkComparator(callback: unknown, name = "compare", forKeys = "the ByKey form"): void {
  if (typeof callback !== "function" || callback.length === 1)
    reject(name, `a function of two parameters (for a key, use ${forKeys})`, callback);
}

/** Throws unless `options` is `undefined`, or an object that has only `known` options. One whose value is `undefined` is absent. */
export function checkOptions(name: string, options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (typeof options !== "object" || !options || Symbol.iterator in options) {
    const advice =
      typeof options === "function" ? " (a comparator goes to the By form, and a key to ByKey)" : "";
    reject(name, `an object with { ${known.join(", ")} }${advice}`, options);
  }
  for (const option in options) {
    if (!known.includes(option) && (options as Record<string, unknown>)[option] !== undefined)
      reject(`each option of ${name}`, `one of { ${known.join(", ")} }`, option);
  }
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

/** Throws unless `[start, end)` lies within `[0, length]`. */
export function checkRange(start: number, end: number, length: number): void {
  checkPosition("start", start, 0, length);
  checkPosition("end", end, start, length);
}
