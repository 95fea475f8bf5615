import { checkArrayLength } from "../arguments/positions.js";
import { isFrozen, isOrdinary } from "../arrays/kinds.js";
import { looksIntegral } from "../arrays/looks-integral.js";
import { loadNumbers as loadIntegers, storeNumbers as storeIntegers } from "../arrays/numbers.js" with {
  copy: "integers",
};
import { loadNumbers as loadFloats, storeNumbers as storeFloats } from "../arrays/numbers.js";
import { arrangeAsFloats, type FloatKernel } from "./float-kernel.js";
import { Flag } from "./lane-kinds.js";
import { DATA, type Machine, Run, releaseMachine, takeMachine } from "./machine.js";
import { SIMD_LENGTH } from "./tiny.js";

/** Arranges `[start, end)` of a plain array. False, with nothing changed, unless it holds only numbers. */
export function arrangeNumbers(
  v: unknown[],
  order: number,
  start: number,
  end: number,
  fallback: FloatKernel,
): boolean {
  checkArrayLength(v.length);
  if (v.length < SIMD_LENGTH || !isOrdinary(v) || typeof v.at(0) !== "number" || isFrozen(v)) return false;
  // A machine has twice the bytes that are asked for: here room for the numbers, their scratch and a copy.
  const machine = takeMachine(12 * v.length);
  try {
    const asIntegers = looksIntegral(v) && arrangeAs(Int32Array, machine, v, order, start, end, fallback);
    return asIntegers || arrangeAs(Float64Array, machine, v, order, start, end, fallback);
  } finally {
    releaseMachine(machine);
  }
}

function arrangeAs(
  Kind: Int32ArrayConstructor | Float64ArrayConstructor,
  machine: Machine | undefined,
  v: unknown[],
  order: number,
  start: number,
  end: number,
  fallback: FloatKernel,
): boolean {
  const { length } = v;
  const isFloat = Kind === Float64Array;
  const lanes = machine ? new Kind(machine.buffer, DATA, length) : new Kind(length);
  if (!(isFloat ? loadFloats : loadIntegers)(v, lanes)) return false;
  const original = machine
    ? new Kind(machine.buffer, machine.buffer.byteLength - lanes.byteLength)
    : new Kind(length);
  original.set(lanes);

  const flags = isFloat ? order | Flag.Wide | Flag.Float : order;
  if (!machine) arrangeAsFloats(lanes, flags, start, end, fallback);
  const run = machine?.arrange(flags, length, start, end) ?? Run.None;
  if (run & Run.Rising) return true;
  if (run === Run.Falling) {
    lanes.set(original);
    lanes.reverse();
  }
  (isFloat ? storeFloats : storeIntegers)(v, lanes, original);
  return true;
}
