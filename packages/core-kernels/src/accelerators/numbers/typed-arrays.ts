import type { NumericArray } from "../../arrays/kinds.js";
import { laneFlags, laneType } from "../wasm/flags.js";
import { DATA, Run, withNumbersKernel } from "./kernel.js";

/** Arranges `[start, end)` of a typed array. False if there is no instance for it. */
export function arrangeInKernel(v: NumericArray, order: number, start: number, end: number): boolean {
  const flags = laneFlags(v) | order;
  const Lane = laneType(flags);
  return withNumbersKernel(v.length * Lane.BYTES_PER_ELEMENT, (instance) => {
    if (!instance) return false;
    const numbers = new Lane(instance.buffer, DATA, v.length);
    numbers.set(v);
    const run = instance.exports.arrange(flags, v.length, start, end);
    if (run === Run.None) v.set(numbers);
    if (run === Run.Falling) v.reverse();
    return true;
  });
}
