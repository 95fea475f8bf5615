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
