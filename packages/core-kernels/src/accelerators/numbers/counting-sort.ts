import type { NumericArray } from "../../arrays/kinds.js";
import { Flag } from "../wasm/flags.js";

/** The bit patterns of a 16-bit float that are `NaN`, for each sign. */
const HALF_NANS = 1023;

/** Sorts the plain view of a typed array of 8 or 16 bits by counting each bit pattern, with no scratch but the counts. */
export function countingSort(v: NumericArray, order: number): void {
  const Patterns = v.BYTES_PER_ELEMENT === 1 ? Uint8Array : Uint16Array;
  const patterns = new Patterns(v.buffer as ArrayBuffer, v.byteOffset, v.length);
  const counts = new Uint32Array(1 << (8 * v.BYTES_PER_ELEMENT));
  for (let i = 0; i < patterns.length; i++) counts[patterns[i]]++;

  // The inverse of the mapping in assembly/numbers/keys.ts, from a pattern's index in sorted order.
  const all = counts.length - 1;
  const sign = counts.length >> 1;
  const isFloat = v[Symbol.toStringTag][0] === "F";
  const flip = (v[Symbol.toStringTag][0] === "U" ? 0 : sign) ^ (order & Flag.Descending ? all : 0);
  const rotate = isFloat ? (order & Flag.NaNFirst ? -HALF_NANS : HALF_NANS) : 0;
  for (let index = 0, at = 0; index <= all; index++) {
    const folded = ((index + rotate) & all) ^ flip;
    const pattern = isFloat && folded & sign ? folded ^ (sign - 1) : folded;
    const end = at + counts[pattern];
    if (at < end) patterns.fill(pattern, at, end);
    at = end;
  }
}
