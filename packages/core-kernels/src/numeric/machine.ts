import { WASM } from "../generated/wasm.js";
import { createPool, giveBack, take } from "../pool.js";
import { compileWasm } from "../wasm-loader.js";

/** What `arrange` found the elements to be. The two directions are bits, and equal elements have both. */
export enum Run {
  None,
  Rising,
  Falling,
  Flat,
}

/** An instance of the SIMD kernels; assembly/index.ts describes its functions. */
export interface Machine {
  buffer: ArrayBuffer;
  /** Bytes of elements that fit at `DATA`, with their scratch after them. */
  length: number;
  arrange(flags: number, count: number, start: number, end: number): Run;
  sift(flags: number, bytes: number, out: number, listOnly: boolean): number;
}

/** Addresses from assembly/layout.ts. */
export const PIVOT = 256;
export const DATA = 51200;

const PAGE_BYTES = 65536;
/** The elements, as much again of scratch, and the tables of assembly/distribute.ts. */
const BYTES_PER_BYTE = 2 + 1 / 32;

let compiled: WebAssembly.Module | null | undefined;
/** The least capacity that has been refused. It starts where addresses would stop fitting an int32. */
let refusedBytes = 1e9;

/** The machine that is held strongly has room for the blocks of `narrow`. */
const SMALL_BYTES = 131_072;
const pool = /* @__PURE__ */ createPool(instantiate, SMALL_BYTES);

function instantiate(length: number): Machine {
  // The first page holds the fixed part, and slack for vectors that reach past the last element.
  // A memory is never grown: that detaches its buffer, after which V8 slows every typed array's accesses.
  const memory = new WebAssembly.Memory({ initial: 1 + Math.ceil((BYTES_PER_BYTE * length) / PAGE_BYTES) });
  const { exports } = new WebAssembly.Instance(compiled as WebAssembly.Module, { env: { memory } });
  const { arrange, sift } = exports as unknown as Machine;
  return { buffer: memory.buffer, length, arrange, sift };
}

/** A machine for `bytes` of elements, or `undefined` where there is none to be had. Nothing is tried twice. */
export function takeMachine(bytes: number): Machine | undefined {
  if (compiled === undefined) compiled = compileWasm(WASM);
  if (!compiled || bytes >= refusedBytes) return undefined;
  try {
    return take(pool, bytes, refusedBytes - 1);
  } catch {
    refusedBytes = bytes > pool.smallLength ? bytes : 0;
    return undefined;
  }
}

export function releaseMachine(machine: Machine | undefined): void {
  if (machine) giveBack(pool, machine);
}
