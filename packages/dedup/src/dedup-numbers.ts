import type { Slice } from "@x/core-kernels";
import { checkSlice, keepGeneric, read, write } from "@x/core-kernels/internal";
import { compactFloats as compactTyped } from "./compact.js" with { copy: "typed" };
import { compactFloats, compactIntegers } from "./compact.js";
import { checkChangeable } from "./partition.js";

/** Elements per block, which stays in cache and is few enough to pass as arguments. Even, as `compactIntegers` needs. */
const BLOCK = 2048;
/** Below this length, the blocks cost more than they save. */
const MIN_LENGTH = 64;
/** Enough to keep nearly all other kinds of array away from the loop for integers. */
const SAMPLES = 7;

function looksIntegral(v: unknown[]): boolean {
  for (let i = 0; i < SAMPLES; i++) {
    const value = read(v, ((i * v.length) / SAMPLES) | 0);
    if (typeof value !== "number" || !Object.is(value | 0, value)) return false;
  }
  return true;
}

/**
 * Moves the kept elements of an array of numbers to its front, and counts them. On meeting `NaN` or any
 * other value it returns -1, and leaves an array that still dedups to the same result.
 */
export function dedupNumbers(input: Slice): number {
  checkSlice(input);
  keepGeneric();
  const v = input as number[] | Float64Array;
  const { length } = v;
  if (length < MIN_LENGTH || typeof read(v, 0) !== "number") return -1;
  const floats = new Float64Array(Math.min(BLOCK, length));
  // In an array that can hold any value, integers stay integers, and so cannot widen `v` on their way back.
  let integers = Array.isArray(v) && looksIntegral(v) && ([null] as unknown as number[]);
  let kept = 1;
  // The first element is always kept. Where it leaves an odd number, it is read too, as a repeat of itself.
  for (let from = length & 1; from < length; from += BLOCK) {
    const to = Math.min(from + BLOCK, length);
    const previous = read(v, kept - 1);
    let count = integers ? compactIntegers(v as number[], from, to, integers, previous) : -1;
    if (count < 0) {
      integers = false;
      count = Array.isArray(v)
        ? compactFloats(v.slice(from, to), floats, previous)
        : compactTyped(new Float64Array(v.subarray(from, to)), floats, previous);
    }
    if (count < 0) {
      // Fills the gap that the dropped repeats left with repeats again.
      if (kept < from) v.fill(previous, kept, from);
      return -1;
    }
    if (kept + count < to) {
      checkChangeable(input, true);
      if (integers) (v as number[]).splice(kept, count, ...integers.slice(0, count));
      else if (Array.isArray(v)) for (let i = 0; i < count; i++) write(v, kept + i, floats[i]);
      else v.set(floats.subarray(0, count), kept);
    }
    kept += count;
  }
  return kept;
}
