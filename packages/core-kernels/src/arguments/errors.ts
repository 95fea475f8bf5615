/** The name in `[object Name]`, which holds across realms. */
export function tagOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1);
}

/** A value as an error message shows it. Runs none of the value's own conversions. */
function describe(value: unknown): string {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}n`;
  return Object(value) === value ? `[${typeof value} ${tagOf(value)}]` : String(value);
}

/** Throws the error for a bad argument. */
export function reject(name: string, expected: string, value: unknown, kind = TypeError): never {
  throw kind(`${name} must be ${expected}, got ${describe(value)}`);
}

/** Throws the error for a frozen array that has to change. */
export function rejectFrozen(v: unknown): never {
  return reject("v", "writable, not frozen", v);
}
