import { looksIntegral, overwriteOrUndo, type Replaced, read } from "@x/core-kernels/internal";
import { checkChangeable } from "../partition.js";
import { compactIntegers, compactLanes, compactValues } from "./compact.js";

/** Elements per block, which stays in cache and is few enough to pass as arguments. Even, as `compactIntegers` needs. */
const BLOCK = 2048;

/**
 * Moves the kept elements of an array of numbers or strings to its front, and counts them. It reads all before it
 * writes any: on meeting `NaN` or any other value it returns 0, with nothing changed.
 */
export function dedupArray(v: unknown[]): number {
  const { length } = v;
  let integers = looksIntegral(v);
  // In an array that can hold any value, integers stay integers, and so cannot widen `v` on their way back.
  const out: unknown[] = [null];
  const changes: Replaced = [];
  let kept = 1;
  // The first element is always kept. Where it leaves an odd number, it is read too, as a repeat of itself.
  for (let from = length & 1; from < length; from += BLOCK) {
    const to = Math.min(from + BLOCK, length);
    const last = read(v, Math.max(from - 1, 0));
    let count = integers ? compactIntegers(v, from, to, out, last as number) : -1;
    integers = count >= 0;
    if (!integers) count = compactValues(v, from, to, out, last);
    if (count < 0) return 0;
    if (kept + count < to) changes.push([kept, out.slice(0, count)]);
    kept += count;
  }
  if (kept < length) checkChangeable(v, true);
  const replaced: Replaced = [];
  for (const [at, block] of changes) overwriteOrUndo(v, at, block, replaced);
  return kept;
}

/** The same for the plain view of a typed array of numbers. It never declines. */
export function dedupLanes(v: Float64Array): number {
  let kept = 1;
  for (let from = 1; from < v.length; from += BLOCK) {
    const lanes = new Float64Array(v.subarray(from, from + BLOCK));
    const count = compactLanes(lanes, v[kept - 1]);
    if (kept + count < from + lanes.length) v.set(lanes.subarray(0, count), kept);
    kept += count;
  }
  return kept;
}
