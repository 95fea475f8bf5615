import { reject } from "../checks.js";
import type { Indexed } from "../types.js";

/**
 * `v[i] = value`, and an error if `v` refuses or ignores that. The assignment alone throws only in strict mode, which
 * esbuild and React Native drop.
 *
 * @param old - What is there now.
 */
export function write<T>(v: Indexed<T>, i: number, value: T, old: T): void {
  v[i] = value;
  if (Object.is(v[i], value)) return;
  insist(v, i, value);
  checkChanged(v, i, old, value);
}

/** A write that is slow, but says in any mode whether it was refused. */
export function insist(v: object, key: number | "length", value: unknown): void {
  if (!Reflect.set(v, key, value)) reject("v", `writable at ${key}`, v);
}

/** Throws if `v` has ignored the write of `value` over `old`. A proxy that has taken it may still give back a wrapper. */
export function checkChanged(v: object, key: number | "length", old: unknown, value: unknown): void {
  const isAsBefore = !Object.is(old, value) && Object.is(Reflect.get(v, key), old);
  if (isAsBefore && !Object.is(Object.getOwnPropertyDescriptor(v, key)?.value, value))
    reject("v", "writable, not read-only (for a copy, use toSortedByCachedKey, sortedSlice or dedupIter)", v);
}
