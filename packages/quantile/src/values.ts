import {
  checkArrayLength,
  isMissing,
  isTyped,
  iteratesAsArray,
  type KeyFunction,
  reject,
  snapshot,
} from "@x/core-kernels/internal";

/** A value as a number; `NaN` for a missing one. */
export function toNumber(value: unknown, index: number): number {
  if (typeof value === "number") return value;
  // Hermes converts a bigint of more than 64 bits wrongly, but not its text.
  if (typeof value === "bigint") return Number(value > 9e18 || value < -9e18 ? `${value}` : value);
  return isMissing(value) ? NaN : reject(`the value at ${index}`, "a number, a bigint or missing", value);
}

/** Whether `items` is an array that yields just what its built-in `at` reads. */
export function isPlainArray<T>(items: Iterable<T>): items is T[] {
  return Array.isArray(items) && items.at === [].at && iteratesAsArray(items);
}

/** Up to this length an array is quicker to make than a typed one. Far past it, it could abort the process. */
const ARRAY_LENGTH = 1 << 24;

/** The keys of `items` that are not missing, as the first `count` of some new `values`. */
export function valuesOf<T>(
  items: Iterable<T>,
  key: KeyFunction,
): { values: number[] | Float64Array; count: number } {
  const all = isPlainArray(items) || isTyped(items) ? (items as T[]) : snapshot(items);
  const { length } = all;
  if (!isTyped(all)) checkArrayLength(length);
  const values = length > ARRAY_LENGTH ? new Float64Array(length) : new Array<number>(length);
  let count = 0;
  for (let i = 0; i < length; i++) {
    const value = toNumber(key(all[i]), i);
    if (!Number.isNaN(value)) values[count++] = value;
  }
  return { values, count };
}
