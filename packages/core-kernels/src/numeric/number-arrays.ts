import { keepGeneric, read } from "../arrays/generic-access.js";
import { looksIntegral } from "../arrays/looks-integral.js";
import { isFrozen } from "../arrays/slice.js";
import { rearrange } from "../columns/permute.js";
import { arrangeAsFloats, type FloatKernel } from "./float-kernel.js";
import { Flag } from "./lane-kinds.js";
import { DATA, Run, releaseMachine, takeMachine } from "./machine.js";
import { SIMD_LENGTH } from "./tiny.js";
import { load as loadIntegers, store as storeIntegers } from "./transfer.js" with { copy: "integers" };
import { load as loadFloats, store as storeFloats } from "./transfer.js";

/** Arranges `[start, end)` of a plain array. False, with nothing changed, unless it holds only numbers. */
export function arrangeNumbers(
  v: unknown[],
  order: number,
  start: number,
  end: number,
  fallback: FloatKernel,
): boolean {
  const { length } = v;
  keepGeneric();
  if (length < SIMD_LENGTH || typeof read(v, 0) !== "number" || isFrozen(v)) return false;
  const machine = takeMachine(8 * length);
  const buffer = machine?.buffer ?? new ArrayBuffer(8 * length);
  const offset = machine ? DATA : 0;

  const integers = new Int32Array(buffer, offset, length);
  const floats =
    looksIntegral(v) && loadIntegers(v, integers) ? undefined : new Float64Array(buffer, offset, length);
  const allNumbers = !floats || loadFloats(v, floats);
  if (allNumbers) {
    const lanes = floats ?? integers;
    const flags = floats ? order | Flag.Wide | Flag.Float : order;
    if (!machine) arrangeAsFloats(lanes, flags, start, end, fallback);
    const run = machine?.arrange(flags, length, start, end);
    if (!run) (floats ? storeFloats : storeIntegers)(v, lanes);
    if (run === Run.Falling) rearrange(v, "reverse");
  }
  releaseMachine(machine);
  return allNumbers;
}
