// One sort of keys in WebAssembly, which assembly/keys describes.
import { WASM } from "../generated/keys.js";
import { createPool, giveBack, type Machine, takeMachine } from "../runtime/machines.js";
import type { CompareAt } from "./comparing.js";

/** Which part of the keys the kernel reads. The same as in assembly/keys/encode.ts. */
export enum Source {
  Places,
  Numbers,
  Text,
}

interface Kernel {
  configure(length: number, start: number, end: number): void;
  reset(): void;
  refine(source: Source, flags: number): void;
  finish(): void;
}

/** An order of `length` positions, with groups of ties, of which `[start, end)` is wanted. */
export interface Sorter {
  machine: Machine<Kernel>;
  length: number;
  start: number;
  end: number;
  /** Whether the machine holds the order. Until it does, its memory for that is not even touched. */
  isBegun: boolean;
}

/** Where each array of assembly/keys/layout.ts starts, in bytes per element. */
enum Part {
  Records = 0,
  Starts = 8,
  Places = 9,
  Words = 10,
  Spare = 18,
  Text = 26,
}

const FIXED_BYTES = 8192;
/** The kernel reads text a word at a time. */
const TEXT_SLACK = 8;
/** 1 MiB: about 40,000 numbers, or 15,000 names. */
const SMALL_PAGES = 16;

const pool = /* @__PURE__ */ createPool<Kernel>(WASM, SMALL_PAGES);

function addressOf(part: Part, length: number): number {
  return FIXED_BYTES + part * ((length + 8) & ~7);
}

/** A sorter to pass to `releaseSorter` when done, or `undefined` where there is no machine to be had. */
export function takeSorter(length: number, start: number, end: number): Sorter | undefined {
  const machine = takeMachine(pool, addressOf(Part.Text, length));
  machine?.exports.configure(length, start, end);
  return machine && { machine, length, start, end, isBegun: false };
}

export function releaseSorter(sorter: Sorter): void {
  giveBack(pool, sorter.machine);
}

function begin(sorter: Sorter): void {
  if (!sorter.isBegun) sorter.machine.exports.reset();
  sorter.isBegun = true;
}

/** Sorts each wanted group of ties by what has been written for `source`. */
export function refine(sorter: Sorter, source: Source, flags: number): void {
  begin(sorter);
  sorter.machine.exports.refine(source, flags);
}

/** Where to write for `Source.Places`. */
export function placesOf({ machine, length }: Sorter): Uint8Array {
  return new Uint8Array(machine.buffer, addressOf(Part.Places, length), length);
}

/** Where to write for `Source.Numbers`. */
export function numbersOf({ machine, length }: Sorter): Float64Array {
  return new Float64Array(machine.buffer, addressOf(Part.Words, length), length);
}

/** Where to write for `Source.Text`, if there can be room for `bytes`. That may move the order to a larger machine. */
export function textOf(sorter: Sorter, bytes: number): Uint8Array | undefined {
  const { machine, length, start, end } = sorter;
  const address = addressOf(Part.Text, length);
  if (address + bytes + TEXT_SLACK > machine.buffer.byteLength) {
    const larger = takeMachine(pool, address + bytes + TEXT_SLACK, machine);
    if (!larger) return undefined;
    larger.exports.configure(length, start, end);
    const order = new Uint8Array(machine.buffer, 0, addressOf(Part.Places, length));
    if (sorter.isBegun) new Uint8Array(larger.buffer).set(order);
    if (machine.buffer.byteLength <= pool.smallBytes) giveBack(pool, machine);
    sorter.machine = larger;
  }
  return new Uint8Array(sorter.machine.buffer, address, bytes);
}

/** Where to write the start of each string. */
export function offsetsOf({ machine, length }: Sorter): Uint32Array {
  return new Uint32Array(machine.buffer, addressOf(Part.Words, length), length);
}

function startsOf({ machine, length }: Sorter): Uint8Array {
  return new Uint8Array(machine.buffer, addressOf(Part.Starts, length), length + 1);
}

/** Whether any wanted position still ties with another. */
export function hasTies(sorter: Sorter): boolean {
  const { isBegun, start, end } = sorter;
  return !isBegun || startsOf(sorter).lastIndexOf(0, end) >= start;
}

/** Arranges at least `[start, end)` of a group of rising positions. */
export type Settle = (group: number[], compareAt: CompareAt, start: number, end: number) => void;

/** Finishes each wanted group of ties by comparing. */
export function settleTies(sorter: Sorter, compareAt: CompareAt, settle: Settle): void {
  const { machine, length, start, end } = sorter;
  begin(sorter);
  const starts = startsOf(sorter);
  const records = new Uint32Array(machine.buffer, addressOf(Part.Records, length), 2 * length);
  for (let lo = starts.lastIndexOf(1, start), hi = lo + 1; lo < end; lo = hi++) {
    while (!starts[hi]) hi++;
    if (hi - lo < 2) continue;
    const group = new Array<number>(hi - lo);
    for (let i = lo; i < hi; i++) group[i - lo] = records[2 * i] | 0;
    settle(group, compareAt, Math.max(start, lo) - lo, Math.min(end, hi) - lo);
    for (let i = lo; i < hi; i++) records[2 * i] = group[i - lo];
  }
}

/** The order, as a view that holds until the sorter is released. */
export function positionsOf(sorter: Sorter): Uint32Array {
  begin(sorter);
  sorter.machine.exports.finish();
  return new Uint32Array(sorter.machine.buffer, addressOf(Part.Spare, sorter.length), sorter.length);
}
