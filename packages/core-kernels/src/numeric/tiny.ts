import type { Lanes } from "../arrays/kinds.js";

/** Below this length, copying in and out costs more than SIMD gains. */
export const SIMD_LENGTH = 64;

/** Sorts `v` upward and returns true, if it is too short for SIMD. */
export function sortIfTiny(v: Lanes, length: number = v.length): boolean {
  // The engine's sort has this very order, and nothing to set up. On narrow elements it keeps up for longer.
  const tiny = length > 0 && (length < SIMD_LENGTH || (length < 2 * SIMD_LENGTH && v.BYTES_PER_ELEMENT < 8));
  if (tiny) Int8Array.prototype.sort.call(v);
  return tiny;
}
