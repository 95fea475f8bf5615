// Each copy of this module meets one kind of array. A second kind would add a tenth to a sort of 16.
import { SIMD_LENGTH, sortIfTiny } from "../numeric/tiny.js";

/** Sorts `v` upward and returns true, if it is too short for SIMD. */
export function sortIfShortIntegers(v: Int32Array | Uint32Array): boolean {
  const { length } = v;
  return (length > 0 && length < SIMD_LENGTH && isRising(v, length)) || sortIfTiny(v, length);
}

/** Reading each element once, this takes less time than calling the engine. */
function isRising(v: Int32Array | Uint32Array, length: number): boolean {
  let next = v[length - 1];
  for (let i = length - 2; i >= 0; i--) {
    const value = v[i];
    if (value > next) return false;
    next = value;
  }
  return true;
}
