// A new buffer costs a page fault for every 4 KiB, which for 100,000 rows is an eighth of their sort. So the positions
// and the columns of numbers are cut from the memory of an idle instance.
import { withSlab } from "../../arrays/scratch.js";
import { giveBack, takeMachine } from "../runtime/machines.js";
import { pool } from "./sorter.js";

/** Runs `work` with `bytes` of scratch that is likely in use already. `undefined` if no instance is available. */
export function inIdleMemory<R>(bytes: number, work: () => R): R | undefined {
  const machine = takeMachine(pool, bytes);
  if (!machine) return undefined;
  try {
    new Uint8Array(machine.buffer).fill(0, 0, bytes);
    return withSlab(machine.buffer, bytes, work);
  } finally {
    giveBack(pool, machine);
  }
}
