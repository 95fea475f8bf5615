// The first step of a sort of a typed array: a short one is over in the time that the other steps would take.
import type { Lanes } from "../arrays/slice.js";
import { sortIfTiny } from "../numeric/tiny.js";
import { sortIfShortIntegers as sortSigned } from "./integers.js" with { copy: "signed" };
import { sortIfShortIntegers as sortUnsigned } from "./integers.js" with { copy: "unsigned" };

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
  if (v instanceof Int32Array) return sortSigned(v);
  if (v instanceof Uint32Array) return sortUnsigned(v);
  return sortIfTiny(v, lengthOf(v));
}
