import type { Key } from "@x/core-kernels";
import { checkArrayLength, isMissing, isPlainArray, reject, snapshot } from "@x/core-kernels/internal";

/** A value as a number; `NaN` for a missing one. */
export function toNumber(value: unknown, index: number): number {
  if (typeof value === "number") return value;
  if (typeof value === "bigint") return Number(value);
  return isMissing(value) ? NaN : reject(`the value at ${index}`, "a number, a bigint or missing", value);
}

/** The keys of `items` that are not missing, in a new array. */
export function valuesOf<T>(items: Iterable<T>, key: Key<T, unknown>): number[] {
  const all = isPlainArray(items) ? items : snapshot(items);
  checkArrayLength(all.length);
  const values = [NaN];
  let count = 0;
  for (let i = 0; i < all.length; i++) {
    const value = toNumber(key(all[i], i), i);
    if (!Number.isNaN(value)) values[count++] = value;
  }
  return count ? values : [];
}
