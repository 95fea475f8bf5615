import type { Slice } from "@x/core-kernels";
import { looksIntegral, overwriteOrUndo, type Replaced, read } from "@x/core-kernels/internal";
import { checkChangeable } from "../partition.js";
import { compactIntegers, compactLanes, compactValues } from "./compact.js";

/** Elements per block, which stays in cache and is few enough to pass as arguments. Even, as `compactIntegers` needs. */
const BLOCK = 2048;

/**
 * Moves the kept elements of an array of numbers or strings to its front, and counts them. On meeting `NaN`
 * or any other value it returns 0, and leaves an array that still dedups to the same result.
 */
export function dedupInBlocks(input: Slice): number {
  const v = input as number[] | Float64Array;
  const { length } = v;
  const isArray = Array.isArray(v);
  let integers = isArray && looksIntegral(v);
  // In an array that can hold any value, integers stay integers, and so cannot widen `v` on their way back.
  const out: unknown[] = [null];
  const replaced: Replaced = [];
  let kept = 1;
  // The first element is always kept. Where it leaves an odd number, it is read too, as a repeat of itself.
  for (let from = length & 1; from < length; from += BLOCK) {
    const to = Math.min(from + BLOCK, length);
    const last = read(v, kept - 1);
    let lanes: Float64Array | undefined;
    let count = integers ? compactIntegers(v as number[], from, to, out, last) : -1;
    if (count < 0) {
      integers = false;
      if (isArray) count = compactValues(v, from, to, out, last);
      else {
        lanes = new Float64Array(v.subarray(from, to));
        count = compactLanes(lanes, last);
      }
    }
    if (count < 0) {
      // Fills the gap that the dropped repeats left with repeats again.
      v.fill(last, kept, from);
      return 0;
    }
    if (kept + count < to) {
      checkChangeable(v, true);
      if (lanes) (v as Float64Array).set(lanes.subarray(0, count), kept);
      else overwriteOrUndo(v as number[], kept, out.slice(0, count), replaced);
    }
    kept += count;
  }
  return kept;
}
