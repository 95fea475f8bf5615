/** The most elements that an array can have. */
const MAX_ARRAY_LENGTH = 2 ** 32 - 1;

/** Throws the error for a bad argument. */
export function reject(name: string, expected: string, value: unknown, kind = TypeError): never {
  const shown =
    typeof value === "string"
      ? `"${value}"`
      : Object(value) === value
        ? {}.toString.call(value)
        : String(value);
  throw kind(`${name} must be ${expected}, got ${shown}`);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") reject(name, "a function", value);
}

export function checkIterable(name: string, value: Iterable<unknown>): void {
  if (typeof value?.[Symbol.iterator] !== "function") reject(name, "iterable", value);
}

export function checkSlice(name: string, value: unknown): void {
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && "length" in value))
    reject(name, "an array or a typed array", value);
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

/** Returns `size` unless no array could be that long. */
export function checkArrayLength(size: number): number {
  return size > MAX_ARRAY_LENGTH
    ? reject("the size to convert", "an array's length", size, RangeError)
    : size;
}
