import { instantiate, laneFlags, type NumericArray } from "@x/core-kernels/internal";
import { WASM } from "../generated/wasm.js";

type Kernel = [bytes: Uint8Array, inOrder: (flags: number, bytes: number) => number];

/** Flags of assembly/index.ts, beside those of `laneFlags`. */
const DESCENDING = 8;
const STRICT = 16;

/** Blocks start with this many pairs and grow fourfold, so that an early fault is found early. */
const FIRST_BLOCK = 256;
/** The longest block. It fits the second-level cache; with half of that, the calls take 8% more time. */
const PAGES = 5;
/** A multiple of this many pairs is a whole number of the vector loop's turns. */
const STEP = 16;
/** The bytes in one of the processor's memory pages, as a rule. */
const PROCESSOR_PAGE = 4096;

/** Its memory holds nothing between calls. `false` once WebAssembly has been refused. */
let kernel: Kernel | false | undefined;

function createKernel(): Kernel | false {
  const instance = instantiate<{ inOrder: Kernel[1] }>(WASM, PAGES);
  return typeof instance === "object" && [new Uint8Array(instance.buffer), instance.exports.inOrder];
}

/** Whether `skipSorted` can be used. */
export function hasSimd(): boolean {
  kernel ??= createKernel();
  return !!kernel;
}

/** An index up to which the plain view `v` is in order from `from` on, and free of `NaN`. SIMD cannot tell more. */
export function skipSorted(v: NumericArray, from: number, descending: boolean, strict: boolean): number {
  const [bytes, inOrder] = kernel as Kernel;
  // A float holds every value of the narrower kinds.
  const Lane = v.BYTES_PER_ELEMENT < 4 ? Float32Array : (v.constructor as Float32ArrayConstructor);
  const numbers: NumericArray = new Lane(bytes.buffer);
  const flags = laneFlags(numbers) | (descending ? DESCENDING : 0) | (strict ? STRICT : 0);

  for (let size = FIRST_BLOCK; ; size = Math.min(4 * size, numbers.length - STEP)) {
    const block = v.subarray(from, from + size + 1);
    const pairs = (block.length - 1) & -STEP;
    // These reads have all the pages looked up at once. The copy alone would wait for each in turn.
    const source = new Uint8Array(block.buffer, block.byteOffset, block.byteLength);
    for (let at = 0; at < source.length; at += PROCESSOR_PAGE) bytes[0] = source[at];
    numbers.set(block);
    if (!pairs || !inOrder(flags, pairs * numbers.BYTES_PER_ELEMENT)) return from;
    from += pairs;
  }
}
