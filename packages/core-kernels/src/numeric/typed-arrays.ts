import type { Lanes } from "../arrays/kinds.js";
import { arrangeAsFloats, type FloatKernel } from "./float-kernel.js";
import { Flag, laneFlags, laneType } from "./lane-kinds.js";
import { DATA, Run, releaseMachine, takeMachine } from "./machine.js";
import { SIMD_LENGTH, sortIfTiny } from "./tiny.js";

/** Arranges `[start, end)` of a typed array. False for BigInt arrays that no SIMD kernel can take. */
export function arrangeTyped(
  v: Lanes,
  order: number,
  start: number,
  end: number,
  fallback: FloatKernel,
): boolean {
  if (!order && sortIfTiny(v)) return true;
  const { length } = v;
  const flags = laneFlags(v) | order;
  const Lane = laneType(flags);
  const machine = length < SIMD_LENGTH ? undefined : takeMachine(length * Lane.BYTES_PER_ELEMENT);
  if (machine) {
    const lanes = new Lane(machine.buffer, DATA, length);
    lanes.set(v);
    const run = machine.arrange(flags, length, start, end);
    if (!run) v.set(lanes);
    if (run === Run.Falling) v.reverse();
    releaseMachine(machine);
    return true;
  }
  if ((flags & (Flag.Wide | Flag.Float)) === Flag.Wide) return false;
  arrangeAsFloats(v, flags, start, end, fallback);
  return true;
}
