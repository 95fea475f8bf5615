import type { Slice } from "@x/core-kernels";
import { checkSlice, keepGeneric, read } from "@x/core-kernels/internal";
import { compactFloats as compactTyped } from "./compact.js" with { copy: "typed" };
import { compactFloats, compactIntegers } from "./compact.js";
import { checkChangeable } from "./partition.js";

/** Elements per private block: it stays in cache, and is few enough to pass as arguments. */
const BLOCK = 2048;
/** Below this length, the blocks cost more than they save. */
const MIN_LENGTH = 64;

/**
 * Moves the kept elements of an array of numbers to its front, and counts them. On meeting `NaN` or any
 * other value it returns -1, and leaves an array that still dedups to the same result.
 */
export function dedupNumbers(input: Slice): number {
  checkSlice(input);
  if (input.length < MIN_LENGTH) return -1;
  keepGeneric();
  const v = input as number[] | Float64Array;
  const integers: number[] = [];
  const floats = new Float64Array(Math.min(BLOCK, v.length));
  let kept = 0;
  for (let from = 0; from < v.length; from += BLOCK) {
    const size = Math.min(BLOCK, v.length - from);
    const first = read(v, from);
    const previous = kept ? read(v, kept - 1) : NaN;
    let out: number[] | Float64Array = floats;
    let count = -1;
    if (typeof first === "number" && Array.isArray(v)) {
      const block = v.slice(from, from + size);
      if (Number.isInteger(first)) count = compactIntegers(block, integers, previous);
      if (count < 0) count = compactFloats(block, floats, previous);
      else out = integers;
    } else if (typeof first === "number") {
      count = compactTyped(
        new Float64Array((v as Float64Array).subarray(from, from + size)),
        floats,
        previous,
      );
    }
    if (count < 0) {
      // Fills the gap that the dropped repeats left with repeats again.
      if (kept < from) v.fill(previous, kept, from);
      return -1;
    }
    if (kept + count < from + size) {
      checkChangeable(input, true);
      if (Array.isArray(v)) v.splice(kept, count, ...out.slice(0, count));
      else v.set(floats.subarray(0, count), kept);
    }
    kept += count;
  }
  return kept;
}
