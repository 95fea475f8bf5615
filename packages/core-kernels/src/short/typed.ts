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

/** Sorts `v` upward and returns true, if it is too short for SIMD. */
export function sortIfShortTyped(v: Lanes): boolean {
  if (!(v instanceof Int32Array || v instanceof Uint32Array)) return sortIfTiny(v, lengthOf(v));
  // Meeting only a few kinds of array, this sees that one is sorted in less time than it takes to call the engine.
  const { length } = v;
  let i = length - 1;
  if (length < SIMD_LENGTH) while (i > 0 && v[i - 1] <= v[i]) i--;
  return !i || sortIfTiny(v, length);
}
