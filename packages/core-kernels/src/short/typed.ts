// The first step of a sort of a typed array: a short one is over in the time that the other steps would take.
import type { Lanes } from "../arrays/slice.js";
import { SIMD_LENGTH, sortIfTiny } from "../numeric/tiny.js";

interface Getters {
  __lookupGetter__(name: "length"): () => number;
}

let getLength: (() => number) | undefined;

/** `v.length` is looked up afresh once it has met many kinds of array, which adds a tenth to a tiny sort. */
function lengthOf(v: Lanes): number {
  // This older form of `getOwnPropertyDescriptor` follows the prototype chain, which saves 40 bytes.
  getLength ??= (Int8Array.prototype as unknown as Getters).__lookupGetter__("length");
  try {
    return getLength.call(v);
  } catch {
    // A DataView.
    return 0;
  }
}

/** Meeting only a few kinds of array, and reading each element once, this takes less time than calling the engine. */
function isRising(v: Int32Array | Uint32Array, length: number): boolean {
  let next = v[length - 1];
  for (let i = length - 2; i >= 0; i--) {
    const value = v[i];
    if (value > next) return false;
    next = value;
  }
  return true;
}

/** Sorts `v` upward and returns true, if it is too short for SIMD. */
export function sortIfShortTyped(v: Lanes): boolean {
  if (!(v instanceof Int32Array || v instanceof Uint32Array)) return sortIfTiny(v, lengthOf(v));
  const { length } = v;
  return (length > 0 && length < SIMD_LENGTH && isRising(v, length)) || sortIfTiny(v, length);
}
