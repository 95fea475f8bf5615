import type { Lanes } from "../arrays/slice.js";

/** Below this length, copying in and out costs more than SIMD gains. */
export const SIMD_LENGTH = 64;

let getLength: (() => number) | undefined;

/** `v.length` is looked up afresh once it has met many kinds of array, which adds a tenth to a tiny sort. */
function lengthOf(v: Lanes): number {
  getLength ??= Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), "length")
    ?.get as () => number;
  try {
    return getLength.call(v);
  } catch {
    // A DataView.
    return 0;
  }
}

/** Sorts `v` upward and returns true, if it is too short for SIMD. */
export function sortIfTiny(v: Lanes): boolean {
  const length = lengthOf(v);
  // The engine's sort has this very order, and nothing to set up. On narrow elements it keeps up for longer.
  const tiny = length > 0 && (length < SIMD_LENGTH || (length < 2 * SIMD_LENGTH && v.BYTES_PER_ELEMENT < 8));
  if (tiny) Int8Array.prototype.sort.call(v);
  return tiny;
}
