import { compileWasm, type Lanes, laneFlags, laneType } from "@x/core-kernels/internal";
import { WASM } from "./generated/wasm.js";

interface Machine {
  buffer: ArrayBuffer;
  inOrder(flags: number, bytes: number): number;
}

/** Flags of assembly/index.ts, beside those of `laneFlags`. */
const DESCENDING = 8;
const STRICT = 16;

/** Pairs per block. It fits the second-level cache; with an eighth of that, setting up blocks takes 30% more time. */
export const MAX_LANES = 1 << 15;
/** Enough for a block of 8-byte lanes, and the one that closes its last pair. */
const PAGES = 5;

/** Its memory holds nothing between calls. `null` once WebAssembly has been refused. */
let machine: Machine | null | undefined;

function instantiate(): Machine | null {
  try {
    const memory = new WebAssembly.Memory({ initial: PAGES });
    const { exports } = new WebAssembly.Instance(compileWasm(WASM) as WebAssembly.Module, {
      env: { memory },
    });
    return { buffer: memory.buffer, inOrder: exports.inOrder as Machine["inOrder"] };
  } catch {
    return null;
  }
}

/** True only if `block` is in order and free of `NaN`. False also where SIMD cannot tell. */
export function lanesInOrder(block: Lanes, descending: boolean, strict: boolean): boolean {
  if (machine === undefined) machine = instantiate();
  if (!machine) return false;
  const flags = laneFlags(block) | (descending ? DESCENDING : 0) | (strict ? STRICT : 0);
  const Lane = laneType(flags);
  new Lane(machine.buffer).set(block);
  return !!machine.inOrder(flags, (block.length - 1) * Lane.BYTES_PER_ELEMENT);
}
