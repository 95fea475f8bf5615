import { WASM } from "../../generated/numbers.js";
import { createPool, giveBack, takeInstance } from "../wasm/instances.js";
import type { WasmInstance } from "../wasm/instantiate.js";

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

export type NumbersInstance = WasmInstance<Kernels>;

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

/** Lends `work` an instance with room for `bytes` of elements at `DATA`, if there is one to be had. */
export function withNumbersKernel<R>(bytes: number, work: (instance: NumbersInstance | undefined) => R): R {
  const instance = takeInstance(pool, bytesFor(bytes));
  try {
    return work(instance);
  } finally {
    giveBack(pool, instance);
  }
}
