// Shrinks a selection in a long typed array before any of it is copied whole. The array passes through
// the SIMD kernels block by block, in cache, and is handled as 32-bit words whatever its kind.
import type { NumericArray } from "../../arrays/kinds.js";
import { Flag, laneFlags, laneType } from "../wasm/flags.js";
import { DATA, type NumbersInstance, PIVOT, Run, withNumbersKernel } from "./kernel.js";

/** Words per block: enough to be worth the views that each needs, and few enough to stay in cache. */
const BLOCK = 8192;
/** The kernels take whole pairs of vectors. */
const GRAIN = 8;
/** Where an instance's words hold the output of a block, and the two blocks that a split sets aside. */
const OUTPUT = 2 * BLOCK;
const ASIDE = 4 * BLOCK;
const SAMPLE_SIZE = 1024;
/** Up to this share, swapping single elements to the front beats rewriting every block. */
const GATHER_SHARE = 1 / 64;

/**
 * Partitions `v` around a range that contains `[start, end)`, and returns a view of that range and its start.
 *
 * @param enough - The length at which to stop.
 */
export function narrow(
  v: NumericArray,
  order: number,
  start: number,
  end: number,
  enough: number,
): [part: NumericArray, lo: number] {
  if (v.length <= enough || v.BYTES_PER_ELEMENT < 4 || order & Flag.NaNFirst) return [v, 0];
  return withNumbersKernel(4 * ASIDE, (instance) =>
    instance ? narrowIn(instance, v, order, start, end, enough) : [v, 0],
  );
}

function narrowIn(
  instance: NumbersInstance,
  v: NumericArray,
  order: number,
  start: number,
  end: number,
  enough: number,
): [NumericArray, number] {
  let lo = 0;
  let hi = v.length;
  const width = v.BYTES_PER_ELEMENT / 4;
  const flags = laneFlags(v) | order;
  const memory = new Int32Array(instance.buffer, DATA);

  while (hi - lo > enough && hi - lo > 4 * (end - start)) {
    const length = hi - lo;
    const words = new Int32Array(v.buffer, v.byteOffset + 4 * width * lo, width * length);
    // Floyd and Rivest's pivot: most likely just outside the wanted range, on the side with more to drop.
    const dropLeft = start - lo > hi - end;
    const share = ((dropLeft ? start : end) - lo) / length;
    const margin = 2 * Math.sqrt(SAMPLE_SIZE * share * (1 - share)) + 1;
    setPivot(instance, memory, flags, words, width, SAMPLE_SIZE * share + (dropLeft ? -margin : margin));
    const partition = !dropLeft && share < GATHER_SHARE ? gather : split;
    const mid = lo + partition(instance, memory, flags, words) / width;
    if (mid <= start) lo = mid;
    else if (mid >= end) hi = mid;
    // Ties or bad luck. The kernels that take over are linear on any input.
    if (hi - lo > 0.8 * length) break;
  }
  return [new (laneType(flags))(v.buffer, v.byteOffset + 4 * width * lo, hi - lo), lo];
}

function setPivot(
  instance: NumbersInstance,
  memory: Int32Array,
  flags: number,
  words: Int32Array,
  width: number,
  rank: number,
): void {
  const stride = (words.length / width / SAMPLE_SIZE) | 0;
  // The i² term keeps a periodic input from lining up with the stride.
  for (let i = 0; i < SAMPLE_SIZE; i++) {
    const from = (i * stride + ((i * i) % stride)) * width;
    for (let w = 0; w < width; w++) memory[OUTPUT + i * width + w] = memory[i * width + w] = words[from + w];
  }
  const index = rank | 0;
  const run = instance.exports.arrange(flags, SAMPLE_SIZE, index, index + 1);
  const at = (run === Run.Falling ? SAMPLE_SIZE - 1 - index : index) * width + (run ? OUTPUT : 0);
  new Int32Array(instance.buffer, PIVOT).set(memory.subarray(at, at + width));
}

/** Swaps the words before the pivot, from `from` on, to `border`. Returns the new border. */
function gather(
  instance: NumbersInstance,
  memory: Int32Array,
  flags: number,
  words: Int32Array,
  from = 0,
  border = 0,
): number {
  for (; from < words.length; from += BLOCK) {
    const block = words.subarray(from, from + BLOCK);
    memory.set(block);
    const end = OUTPUT + instance.exports.sift(flags, 4 * block.length, DATA + 4 * OUTPUT, true) / 4;
    for (let i = OUTPUT; i < end && memory[i] < block.length; i++) {
      const held = words[border];
      words[border++] = block[memory[i]];
      block[memory[i]] = held;
    }
  }
  return border;
}

/** Partitions in place: with a block from each end set aside, each side has room for what it gets. */
function split(instance: NumbersInstance, memory: Int32Array, flags: number, words: Int32Array): number {
  const even = words.length - (words.length % GRAIN);
  let left = 0;
  let right = even;
  const distribute = (block: Int32Array): void => {
    memory.set(block);
    const count = instance.exports.sift(flags, 4 * block.length, DATA + 4 * OUTPUT, false) / 4;
    right -= block.length - count;
    words.set(memory.subarray(OUTPUT, OUTPUT + count), left);
    words.set(memory.subarray(OUTPUT + count, OUTPUT + block.length), right);
    left += count;
  };
  memory.set(words.subarray(0, BLOCK), ASIDE);
  memory.set(words.subarray(even - BLOCK, even), ASIDE + BLOCK);
  for (let lo = BLOCK, hi = even - BLOCK; lo < hi; ) {
    const size = Math.min(BLOCK, hi - lo);
    const fromLeft = lo - left <= right - hi;
    const from = fromLeft ? lo : hi - size;
    if (fromLeft) lo += size;
    else hi -= size;
    distribute(words.subarray(from, from + size));
  }
  distribute(memory.subarray(ASIDE, ASIDE + 2 * BLOCK));
  return gather(instance, memory, flags, words, even, left);
}
