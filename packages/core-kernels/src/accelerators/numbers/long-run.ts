import type { NumericArray } from "../../arrays/kinds.js";
import { laneFlags, laneType } from "../wasm/flags.js";
import { DATA, Run, withNumbersKernel } from "./kernel.js";

/** Elements per block. Even 8-byte ones fit the instance that stays in the pool. */
const BLOCK = 16_384;

/** Sorts a long typed array and returns true, if it is one run. It needs memory for one block, not for all of `v`. */
export function sortIfLongRun(v: NumericArray, order: number): boolean {
  return withNumbersKernel(8 * BLOCK, (instance) => {
    if (!instance) return false;
    const flags = laneFlags(v) | order;
    const numbers = new (laneType(flags))(instance.buffer, DATA);
    let run = Run.Flat;
    // Blocks overlap by one element, so that each pair lies in one.
    for (let from = 0; run && from < v.length; from += BLOCK - 1) {
      const block = v.subarray(from, from + BLOCK);
      numbers.set(block);
      run &= instance.exports.arrange(flags, block.length, 0, 0);
    }
    if (run === Run.Falling) v.reverse();
    return run !== Run.None;
  });
}
