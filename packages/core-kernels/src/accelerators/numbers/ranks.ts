// Selects many ranks among private doubles, with a module of its own.

import { WASM } from "../../generated/ranks.js";
import { createPool, giveBack, takeInstance } from "../wasm/instances.js";
import { bytesFor, DATA } from "./kernel.js";

/** What assembly/ranks/index.ts describes. */
interface Kernel {
  begin(count: number): void;
  arrange(lo: number, hi: number, start: number, end: number): void;
  finish(): void;
}

const SMALL_PAGES = 4;

const pool = /* @__PURE__ */ createPool<Kernel>(WASM, SMALL_PAGES);

/** Doubles in the memory of a kernel, with its selection among them. */
export interface DoublesKernel extends Kernel {
  doubles: Float64Array;
}

/** Lends `work` a kernel with room for `length` doubles. `undefined` if there is none to be had. */
export function withDoubles<R>(length: number, work: (kernel: DoublesKernel) => R): R | undefined {
  const instance = takeInstance(pool, bytesFor(8 * length));
  if (!instance) return undefined;
  try {
    const { begin, arrange, finish } = instance.exports;
    return work({ doubles: new Float64Array(instance.buffer, DATA, length), begin, arrange, finish });
  } finally {
    giveBack(pool, instance);
  }
}
