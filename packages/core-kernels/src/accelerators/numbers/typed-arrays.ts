import type { Lanes } from "../../arrays/kinds.js";
import { laneFlags, laneType } from "../flags.js";
import { DATA, Run, withMachine } from "./machine.js";

/** Arranges `[start, end)` of a typed array. False if there is no machine for it. */
export function arrangeLanes(v: Lanes, order: number, start: number, end: number): boolean {
  const flags = laneFlags(v) | order;
  const Lane = laneType(flags);
  return withMachine(v.length * Lane.BYTES_PER_ELEMENT, (machine) => {
    if (!machine) return false;
    const lanes = new Lane(machine.buffer, DATA, v.length);
    lanes.set(v);
    const run = machine.exports.arrange(flags, v.length, start, end);
    if (run === Run.None) v.set(lanes);
    if (run === Run.Falling) v.reverse();
    return true;
  });
}
