import type { Lanes } from "../arrays/kinds.js";
import { laneType } from "../order/flags.js";
import { DATA, type NumberMachine, Run } from "./machine.js";

/** Arranges `[start, end)` of a typed array, all of which fits the machine. */
export function arrangeLanes(
  machine: NumberMachine,
  v: Lanes,
  flags: number,
  start: number,
  end: number,
): void {
  const lanes = new (laneType(flags))(machine.buffer, DATA, v.length);
  lanes.set(v);
  const run = machine.exports.arrange(flags, v.length, start, end);
  if (run === Run.None) v.set(lanes);
  if (run === Run.Falling) v.reverse();
}
