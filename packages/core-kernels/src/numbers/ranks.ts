// Selects many ranks among private doubles, with a module of its own.
import { WASM } from "../generated/ranks.js";
import { createPool, giveBack, takeMachine } from "../runtime/machines.js";
import { selectFloats } from "./floats.js";
import { bytesFor, DATA } from "./machine.js";

type Arrange = (lo: number, hi: number, start: number, end: number) => void;

/** What assembly/ranks/index.ts describes. */
interface Kernel {
  begin(count: number): void;
  arrange: Arrange;
  finish(): void;
}

/**
 * Puts at each of the rising `ranks`, and at the one after it, what a sort of the first `count` doubles would.
 * None of them may be `NaN`. O(n log m) at worst, for m ranks.
 */
export type SelectRanks = (count: number, ranks: number[]) => void;

/** Below this length, selecting in JavaScript takes microseconds, which no compiling earns back. */
const KERNEL_LENGTH = 256;
const SMALL_PAGES = 4;

const pool = /* @__PURE__ */ createPool<Kernel>(WASM, SMALL_PAGES);

/** Lends `work` room for `length` doubles, and the way to select among them. */
export function withDoubles<R>(length: number, work: (doubles: Float64Array, select: SelectRanks) => R): R {
  const machine = length < KERNEL_LENGTH ? undefined : takeMachine(pool, bytesFor(8 * length));
  const doubles = machine ? new Float64Array(machine.buffer, DATA, length) : new Float64Array(length);
  const inJavaScript: Arrange = (lo, hi, start, end) =>
    selectFloats(doubles.subarray(lo, hi), start - lo, end - lo);
  try {
    return work(doubles, (count, ranks) => {
      machine?.exports.begin(count);
      arrangeAll(machine?.exports.arrange ?? inJavaScript, 0, count, ranks);
      machine?.exports.finish();
    });
  } finally {
    giveBack(pool, machine);
  }
}

/** The middle rank splits both the elements and the other ranks. */
function arrangeAll(arrange: Arrange, lo: number, hi: number, ranks: number[]): void {
  if (!ranks.length || lo >= hi) return;
  const middle = ranks.length >> 1;
  const start = Math.max(ranks[middle], lo);
  const end = Math.min(ranks[middle] + 2, hi);
  if (start < end) arrange(lo, hi, start, end);
  arrangeAll(arrange, lo, Math.min(start, hi), ranks.slice(0, middle));
  arrangeAll(arrange, Math.max(end, lo), hi, ranks.slice(middle + 1));
}
