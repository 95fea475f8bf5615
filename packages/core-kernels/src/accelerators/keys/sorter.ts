// One sort of keys in WebAssembly, which assembly/keys describes.
import { WASM } from "../../generated/keys.js";
import { createPool, giveBack, type Machine, takeMachine } from "../runtime/machines.js";

/** Which part of the keys the kernel reads. The same as in assembly/keys/encode.ts. */
export enum Source {
  Places,
  Numbers,
  Text,
}

interface Kernel {
  configure(length: number, start: number, end: number, text: number): void;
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
  /** Where the text starts, after the places and numbers of the later levels. */
  textAddress: number;
  /** The machines that the order has moved out of. Columns still lie in them. */
  outgrown: Machine<Kernel>[];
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
  LaterLevels = 26,
}

/** A place and a number. */
const LEVEL_BYTES = 9;

const FIXED_BYTES = 32_768;
/** The kernel reads text a word at a time. */
const TEXT_SLACK = 8;
/** 1 MiB: about 39,000 numbers, or 15,000 names. */
const SMALL_PAGES = 16;

const pool = /* @__PURE__ */ createPool<Kernel>(WASM, SMALL_PAGES);

function addressOf(part: Part, length: number): number {
  return FIXED_BYTES + part * ((length + 8) & ~7);
}

/** Lends `work` a sorter with room for so many `levels`. Gives `undefined` where there is no machine to be had. */
export function withSorter<R>(
  length: number,
  start: number,
  end: number,
  levels: number,
  work: (sorter: Sorter) => R,
): R | undefined {
  const textAddress = addressOf(partOfLevel(levels), length);
  const machine = takeMachine(pool, textAddress);
  if (!machine) return undefined;
  machine.exports.configure(length, start, end, textAddress);
  const sorter: Sorter = { machine, length, start, end, textAddress, outgrown: [], isBegun: false };
  try {
    return work(sorter);
  } finally {
    for (const each of [...sorter.outgrown, sorter.machine]) giveBack(pool, each);
  }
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

function partOfLevel(depth: number): number {
  return depth ? Part.LaterLevels + LEVEL_BYTES * (depth - 1) : Part.Places;
}

/** Where to write for `Source.Places`; or where a later level waits for its turn. */
export function placesOf({ machine, length }: Sorter, depth = 0): Uint8Array {
  return new Uint8Array(machine.buffer, addressOf(partOfLevel(depth), length), length);
}

/** The same for `Source.Numbers`. */
export function numbersOf({ machine, length }: Sorter, depth = 0): Float64Array {
  return new Float64Array(machine.buffer, addressOf(partOfLevel(depth) + 1, length), length);
}

/** Room for comparisons of neighbours, until the order is begun. */
export function stepsOf({ machine, length }: Sorter): Float64Array {
  return new Float64Array(machine.buffer, addressOf(Part.Records, length), length);
}

/** Two lists of positions, for a sort that does not use the kernel after all. */
export function scratchOf({ machine, length }: Sorter): Uint32Array[] {
  return [Part.Spare, Part.Records].map(
    (part) => new Uint32Array(machine.buffer, addressOf(part, length), length),
  );
}

/** Where to write for `Source.Text`, if there can be room for `bytes`. That may move the order to a larger machine. */
export function textOf(sorter: Sorter, bytes: number): Uint8Array | undefined {
  const { machine, length, start, end, textAddress: address } = sorter;
  if (address + bytes + TEXT_SLACK > machine.buffer.byteLength) {
    const larger = takeMachine(pool, address + bytes + TEXT_SLACK, machine);
    if (!larger) return undefined;
    larger.exports.configure(length, start, end, address);
    const order = new Uint8Array(machine.buffer, 0, addressOf(Part.Places, length));
    if (sorter.isBegun) new Uint8Array(larger.buffer).set(order);
    if (machine.buffer.byteLength <= pool.smallBytes) sorter.outgrown.push(machine);
    sorter.machine = larger;
  }
  return new Uint8Array(sorter.machine.buffer, address, bytes);
}

/** Where to write the start of each string. */
export function offsetsOf({ machine, length }: Sorter): Uint32Array {
  return new Uint32Array(machine.buffer, addressOf(Part.Words, length), length);
}

/** For each place of the order, 1 if a group of ties starts there. */
export function startsOf({ machine, length }: Sorter): Uint8Array {
  return new Uint8Array(machine.buffer, addressOf(Part.Starts, length), length + 1);
}

/** Whether any wanted position still ties with another. */
export function hasTies(sorter: Sorter): boolean {
  const { isBegun, start, end } = sorter;
  return !isBegun || startsOf(sorter).lastIndexOf(0, end) >= start;
}

type CompareAt = (i: number, j: number) => number;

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
