import { reject } from "../checks.js";
import type { Indexed } from "../types.js";

/**
 * `v[i] = value`, and an error if `v` refuses that. The assignment alone throws only in strict mode, which esbuild and
 * React Native drop.
 */
export function write<T>(v: Indexed<T>, i: number, value: T): void {
  v[i] = value;
  if (!Object.is(v[i], value)) insist(v, i, value);
}

/** A write that is slow, but says in any mode whether it was accepted. A proxy may accept a value and give back another. */
export function insist(v: object, key: number | "length", value: unknown): void {
  if (!Reflect.set(v, key, value)) reject("v", `writable at ${key}`, v);
}
