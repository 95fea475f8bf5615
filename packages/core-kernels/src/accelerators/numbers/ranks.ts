// Selects many ranks among private doubles, with a module of its own.
import { WASM } from "../../generated/ranks.js";
import { selectRanks } from "../../plain/select-ranks.js";
import { createPool, giveBack, takeMachine } from "../runtime/machines.js";
import { bytesFor, DATA } from "./machine.js";

/** What assembly/ranks/index.ts describes. */
interface Kernel {
  begin(count: number): void;
  arrange(lo: number, hi: number, start: number, end: number): void;
  finish(): void;
}

/**
 * Puts at each of the rising `ranks`, and at the one after it, what a sort of the first `count` doubles would.
 * None of them may be `NaN`. O(n log m) at worst, for m ranks.
 */
export type SelectRanks = (count: number, ranks: number[]) => void;

/** For the releases of @x/quantile that have no threshold of their own. */
const COMPILING_LENGTH = 128;
const SMALL_PAGES = 4;

const pool = /* @__PURE__ */ createPool<Kernel>(WASM, SMALL_PAGES);

/** Lends `work` room for `length` doubles, and the way to select among them. */
export function withDoubles<R>(length: number, work: (doubles: Float64Array, select: SelectRanks) => R): R {
  const machine = length < COMPILING_LENGTH ? undefined : takeMachine(pool, bytesFor(8 * length));
  const doubles = machine ? new Float64Array(machine.buffer, DATA, length) : new Float64Array(length);
  try {
    return work(doubles, (count, ranks) => {
      if (!machine) return selectRanks(doubles, 0, count, ranks);
      const { begin, arrange, finish } = machine.exports;
      begin(count);
      selectRanks(doubles, 0, count, ranks, (_doubles, lo, hi, start, end) => arrange(lo, hi, start, end));
      finish();
    });
  } finally {
    giveBack(pool, machine);
  }
}
