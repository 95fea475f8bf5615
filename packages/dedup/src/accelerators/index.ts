// The entry point to the accelerator, which declines by returning `undefined`.
import type { Slice } from "@x/core-kernels";
import { swap } from "@x/core-kernels/internal";

/** Below this length, the list of positions costs more than it saves. */
const BLOCKS_LENGTH = 512;
const BLOCK = 1024;

/**
 * Does the work of `partition`, in natural order, for the numbers with which `v` starts. No processor can predict which of
 * them repeat, so it first lists those that a block keeps, without a branch, and then swaps them.
 */
export function partitionNumbers(v: Slice): { kept: number; end: number } | undefined {
  // An array that is extensible is neither frozen nor sealed.
  if (v.length < BLOCKS_LENGTH || typeof v[0] !== "number" || !Object.isExtensible(v)) return undefined;
  const offsets = new Uint16Array(BLOCK);
  let last = NaN;
  let kept = 0;
  for (let start = 0; ; start += BLOCK) {
    const length = Math.min(BLOCK, v.length - start);
    let count = 0;
    let offset = 0;
    for (; offset < length; offset++) {
      const value = v[start + offset];
      if (typeof value !== "number" || Number.isNaN(value)) break;
      offsets[count] = offset;
      count += +(value !== last);
      last = value;
    }
    for (let i = 0; i < count; i++, kept++) if (kept < start + offsets[i]) swap(v, kept, start + offsets[i]);
    if (offset < BLOCK) return { kept, end: start + offset };
  }
}
