import type { Lanes } from "../arrays/kinds.js";
import { laneFlags, laneType } from "./lane-kinds.js";
import { DATA, Run, releaseMachine, takeMachine } from "./machine.js";

/** Elements per block. Even 8-byte ones fit the machine that stays in the pool. */
const BLOCK = 1 << 14;
/** Up to this length, looking at one block in vain would add more than a few thousandths to a sort. */
const MIN_LENGTH = 4 * BLOCK;

/** Sorts a long typed array and returns true, if it is one run. It needs memory for one block, not for all of `v`. */
export function sortIfLongRun(v: Lanes, order: number): boolean {
  const machine = v.length > MIN_LENGTH && takeMachine(8 * BLOCK);
  if (!machine) return false;
  const flags = laneFlags(v) | order;
  const lanes = new (laneType(flags))(machine.buffer, DATA);
  let run = Run.Flat;
  // Blocks overlap by one element, so that each pair lies in one.
  for (let from = 0; run && from < v.length; from += BLOCK - 1) {
    const block = v.subarray(from, from + BLOCK);
    lanes.set(block);
    run &= machine.arrange(flags, block.length, 0, 0);
  }
  releaseMachine(machine);
  if (run === Run.Falling) v.reverse();
  return run !== Run.None;
}
