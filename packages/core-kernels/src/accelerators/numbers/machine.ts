import { WASM } from "../../generated/numbers.js";
import { createPool, giveBack, type Machine, takeMachine } from "../runtime/machines.js";

/** What `arrange` found the elements to be. The two directions are bits, and equal elements have both. */
export enum Run {
  None,
  Rising,
  Falling,
  Flat,
}

/** The SIMD kernels, which assembly/numbers/index.ts describes. */
interface Kernels {
  arrange(flags: number, count: number, start: number, end: number): Run;
  sift(flags: number, bytes: number, out: number, listOnly: boolean): number;
}

export type NumberMachine = Machine<Kernels>;

/** Addresses from assembly/numbers/layout.ts. */
export const PIVOT = 256;
export const DATA = 108544;

/** The fixed part, and slack for vectors that reach past the last element. */
const FIXED_BYTES = DATA + 4096;
/** What assembly/numbers/radix-sort.ts sorts in cache; and what more needs beside its links: 1,024 blocks and a bucket. */
const CACHED_BYTES = 1 << 18;
const SPLIT_BYTES = 1024 * 512 + CACHED_BYTES;
/** Enough for the blocks of `narrow` and `sortIfLongRun`. */
const SMALL_PAGES = 6;

const pool = /* @__PURE__ */ createPool<Kernels>(WASM, SMALL_PAGES);

/** The memory that the kernels need for `bytes` of elements. */
export function bytesFor(bytes: number): number {
  return FIXED_BYTES + 2 * bytes + (bytes > CACHED_BYTES ? bytes / 64 + SPLIT_BYTES : 0);
}

/** Lends `work` a machine with room for `bytes` of elements at `DATA`, if there is one to be had. */
export function withMachine<R>(bytes: number, work: (machine: NumberMachine | undefined) => R): R {
  const machine = takeMachine(pool, bytesFor(bytes));
  try {
    return work(machine);
  } finally {
    giveBack(pool, machine);
  }
}
