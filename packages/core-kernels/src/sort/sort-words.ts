// The stable sort of positions by a word of 32 bits each: a radix sort, from the lowest digit on.

import { borrow } from "../arrays/scratch.js";

/** Positions with their words, and as much room again for a pass to write to. */
export interface Words {
  positions: Uint32Array;
  words: Uint32Array;
  sparePositions: Uint32Array;
  spareWords: Uint32Array;
  starts: Int32Array;
}

/** Up to this length, insertion costs less than the passes. */
const INSERTION_LENGTH = 32;
/** Two passes then take any word. */
const MAX_DIGIT_BITS = 16;

/** The bits that it takes to write `word`. */
export function bitsOf(word: number): number {
  return 32 - Math.clz32(word);
}

export function borrowWords(positions: Uint32Array): Words {
  const { length } = positions;
  return {
    positions,
    words: borrow(Uint32Array, length),
    sparePositions: borrow(Uint32Array, length),
    spareWords: borrow(Uint32Array, length),
    starts: borrow(Int32Array, 1 << digitBitsFor(length)),
  };
}

function digitBitsFor(length: number): number {
  return Math.min(MAX_DIGIT_BITS, bitsOf(length) + 1);
}

/** Sorts `[lo, hi)`, whose words differ only in their lowest `bits`. */
export function sortWords(all: Words, lo: number, hi: number, bits: number): void {
  const { positions, words, sparePositions, spareWords, starts } = all;
  if (hi - lo <= INSERTION_LENGTH) {
    insertWords(positions, words, lo, hi);
    return;
  }
  const passes = Math.ceil(bits / digitBitsFor(hi - lo));
  const width = Math.ceil(bits / passes);
  const mask = (1 << width) - 1;
  for (let pass = 0; pass < passes; pass++) {
    const shift = pass * width;
    findStarts(pass % 2 ? spareWords : words, lo, hi, shift, mask, starts, mask + 1);
    if (pass % 2) scatter(sparePositions, spareWords, positions, words, lo, hi, shift, mask, starts);
    else scatter(positions, words, sparePositions, spareWords, lo, hi, shift, mask, starts);
  }
  if (passes % 2) {
    positions.set(sparePositions.subarray(lo, hi), lo);
    words.set(spareWords.subarray(lo, hi), lo);
  }
}

/** Finds where in `[lo, hi)` the words with each of `digits` values of a digit will start. */
export function findStarts(
  words: Uint32Array,
  lo: number,
  hi: number,
  shift: number,
  mask: number,
  starts: Int32Array,
  digits: number,
): void {
  starts.fill(0, 0, digits);
  countDigits(words, lo, hi, shift, mask, starts);
  for (let digit = 0, start = lo; digit < digits; digit++) {
    const count = starts[digit];
    starts[digit] = start;
    start += count;
  }
}

function countDigits(
  words: Uint32Array,
  lo: number,
  hi: number,
  shift: number,
  mask: number,
  counts: Int32Array,
): void {
  for (let i = lo; i < hi; i++) counts[(words[i] >>> shift) & mask]++;
}

function scatter(
  positions: Uint32Array,
  words: Uint32Array,
  toPositions: Uint32Array,
  toWords: Uint32Array,
  lo: number,
  hi: number,
  shift: number,
  mask: number,
  starts: Int32Array,
): void {
  for (let i = lo; i < hi; i++) {
    const word = words[i];
    const to = starts[(word >>> shift) & mask]++;
    toWords[to] = word;
    toPositions[to] = positions[i];
  }
}

function insertWords(positions: Uint32Array, words: Uint32Array, lo: number, hi: number): void {
  for (let i = lo + 1; i < hi; i++) {
    const word = words[i];
    const position = positions[i];
    let at = i;
    for (; at > lo && words[at - 1] > word; at--) {
      words[at] = words[at - 1];
      positions[at] = positions[at - 1];
    }
    words[at] = word;
    positions[at] = position;
  }
}
