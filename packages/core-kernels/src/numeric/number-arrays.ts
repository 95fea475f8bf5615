import { keepGeneric, read, write } from "../arrays/generic-access.js";
import { isFrozen } from "../arrays/slice.js";
import { arrangeAsFloats } from "./float-kernel.js";
import { Flag } from "./lane-kinds.js";
import { DATA, releaseMachine, takeMachine } from "./machine.js";
import { SIMD_LENGTH } from "./typed-arrays.js";

/** Elements are read from private slices of this length, which stay in cache and need no generic access. */
const BLOCK = 2048;

/** Arranges `[start, end)` of a plain array. False, with nothing changed, unless it holds only numbers. */
export function arrangeNumbers(v: unknown[], order: number, start: number, end: number): boolean {
  const { length } = v;
  keepGeneric();
  if (length < SIMD_LENGTH || typeof read(v, 0) !== "number" || isFrozen(v)) return false;
  const machine = takeMachine(8 * length);
  const buffer = machine?.buffer ?? new ArrayBuffer(8 * length);
  const offset = machine ? DATA : 0;

  const integers = new Int32Array(buffer, offset, length);
  const floats = loadIntegers(v, integers) ? undefined : new Float64Array(buffer, offset, length);
  const allNumbers = !floats || loadFloats(v, floats);
  if (allNumbers) {
    const flags = floats ? order | Flag.Wide | Flag.Float : order;
    if (!machine) arrangeAsFloats(floats ?? integers, flags, start, end);
    if (!machine || machine.arrange(flags, length, start, end)) {
      if (floats) for (let i = 0; i < length; i++) write(v, i, floats[i]);
      else for (let i = 0; i < length; i++) write(v, i, integers[i]);
    }
  }
  releaseMachine(machine);
  return allNumbers;
}

function loadIntegers(v: unknown[], lanes: Int32Array): boolean {
  if (!Number.isInteger(read(v, 0))) return false;
  for (let from = 0; from < lanes.length; from += BLOCK) {
    const block = v.slice(from, from + BLOCK);
    for (let i = 0; i < block.length; i++) {
      const value = block[i];
      if (typeof value !== "number" || (value | 0) !== value || Object.is(value, -0)) return false;
      lanes[from + i] = value;
    }
  }
  return true;
}

function loadFloats(v: unknown[], lanes: Float64Array): boolean {
  for (let from = 0; from < lanes.length; from += BLOCK) {
    const block = v.slice(from, from + BLOCK);
    for (let i = 0; i < block.length; i++) {
      const value = block[i];
      if (typeof value !== "number") return false;
      lanes[from + i] = value;
    }
  }
  return true;
}
