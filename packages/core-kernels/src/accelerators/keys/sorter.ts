// One sort of keys in WebAssembly, which assembly/keys describes.

import type { NumericArray } from "../../arrays/kinds.js";
import { WASM } from "../../generated/keys.js";
import type { WantedRange } from "../../sort/range.js";
import { Flag, laneFlags, laneType } from "../wasm/flags.js";
import { createPool, giveBack, type Pool, takeInstance } from "../wasm/instances.js";
import type { WasmInstance } from "../wasm/instantiate.js";

/** Which part of the keys the kernel reads. The same as in assembly/keys/encode.ts. */
export enum Source {
  Bytes,
  Numbers,
  Text,
  Packed,
}

interface Kernel {
  configure(length: number, start: number, end: number): void;
  reset(): void;
  refine(source: Source, flags: number): void;
  pack(flags: number, bits: number, isFirst: boolean): void;
  finish(): void;
}

/** An order of `length` positions, with groups of ties, of which `[start, end)` is wanted. */
export interface Sorter {
  instance: WasmInstance<Kernel>;
  length: number;
  start: number;
  end: number;
}

/** Where each array of assembly/keys/layout.ts starts, in bytes per element. */
enum Part {
  Records = 0,
  Starts = 8,
  Words = 9,
  Spare = 17,
  Text = 25,
}

const FIXED_BYTES = 32_768;
/** The kernel reads text a word at a time. */
const TEXT_SLACK = 8;
/** 640 KiB: about 25,000 numbers, or 10,000 names. */
const SMALL_PAGES = 10;

export const pool: Pool<Kernel> = /* @__PURE__ */ createPool<Kernel>(WASM, SMALL_PAGES);

function addressOf(part: Part, length: number): number {
  return FIXED_BYTES + part * ((length + 8) & ~7);
}

/** Calls `work` with a sorter in which all positions tie. False if that says so, or if no instance is available. */
export function withSorter(
  length: number,
  range: WantedRange | undefined,
  work: (sorter: Sorter) => boolean,
): boolean {
  const { start = 0, end = length } = range ?? {};
  const instance = takeInstance(pool, addressOf(Part.Text, length));
  if (!instance) return false;
  instance.exports.configure(length, start, end);
  instance.exports.reset();
  const sorter: Sorter = { instance, length, start, end };
  try {
    return work(sorter);
  } finally {
    giveBack(pool, sorter.instance);
  }
}

/** Sorts each wanted group of ties by what has been written for `source`, and overwrites that. */
export function refine(sorter: Sorter, source: Source, flags: number): void {
  sorter.instance.exports.refine(source, flags);
}

/** Where to write, by position: a byte, a number, or the start of a string. */
export function inputOf<T>(
  { instance, length }: Sorter,
  NumericArray: new (buffer: ArrayBuffer, at: number, length: number) => T,
): T {
  return new NumericArray(instance.buffer, addressOf(Part.Words, length), length);
}

/** Appends to each position's word, for `Source.Packed`, the `bits` of its element in a typed array of up to 32 bits. */
export function pack(
  { instance, length }: Sorter,
  numbers: NumericArray,
  order: number,
  bits: number,
  isFirst: boolean,
): void {
  const flags = laneFlags(numbers);
  new (laneType(flags))(instance.buffer, addressOf(Part.Spare, length), length).set(numbers);
  instance.exports.pack(
    order | (numbers[Symbol.toStringTag][0] === "U" ? Flag.Unsigned : flags),
    bits,
    isFirst,
  );
}

/** Where to write for `Source.Text`, if there can be room for `bytes`. That may move the order to a larger instance. */
export function textOf(sorter: Sorter, bytes: number): Uint8Array | undefined {
  const { instance, length, start, end } = sorter;
  const address = addressOf(Part.Text, length);
  if (address + bytes + TEXT_SLACK > instance.buffer.byteLength) {
    const larger = takeInstance(pool, address + bytes + TEXT_SLACK, instance);
    if (!larger) return undefined;
    larger.exports.configure(length, start, end);
    new Uint8Array(larger.buffer).set(new Uint8Array(instance.buffer, 0, addressOf(Part.Words, length)));
    if (instance.buffer.byteLength <= pool.smallBytes) giveBack(pool, instance);
    sorter.instance = larger;
  }
  return new Uint8Array(sorter.instance.buffer, address, bytes);
}

/** For each place of the order, and once more after the last: 1 if a group of ties starts there. */
export function startsOf({ instance, length }: Sorter): Uint8Array {
  return new Uint8Array(instance.buffer, addressOf(Part.Starts, length), length + 1);
}

/** Whether any wanted position still ties with another. */
export function hasTies(sorter: Sorter): boolean {
  return startsOf(sorter).lastIndexOf(0, sorter.end) >= sorter.start;
}

/** The order, as a view that holds until the next call of the kernel. */
export function positionsOf({ instance, length }: Sorter): Uint32Array {
  instance.exports.finish();
  return new Uint32Array(instance.buffer, addressOf(Part.Spare, length), length);
}

/** Copies the order out of the kernel's memory, and where its groups start. */
export function copyOrder(sorter: Sorter, positions: Uint32Array, starts?: Uint8Array): void {
  starts?.set(startsOf(sorter).subarray(0, sorter.length));
  positions.set(positionsOf(sorter));
}
