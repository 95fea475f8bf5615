// The entry point to the accelerator, which declines by returning 0.
import type { Slice } from "@x/core-kernels";
import { isOrdinary, isTyped, keepGeneric, plainView, read } from "@x/core-kernels/internal";
import { dedupArray, dedupLanes } from "./dedup-in-blocks.js";

/** Below this length, the blocks cost more than they save. */
const BLOCKS_LENGTH = 128;

/** Moves the kept elements of an array of numbers or strings to its front, and counts them. */
export function keepFirstOfRuns(v: Slice): number {
  if (v.length < BLOCKS_LENGTH || !(isTyped(v) || isOrdinary(v as unknown[]))) return 0;
  keepGeneric();
  const kind = typeof read<unknown>(v, 0);
  if (kind !== "number" && kind !== "string") return 0;
  return isTyped(v) ? dedupLanes(plainView(v) as Float64Array) : dedupArray(v as unknown[]);
}
