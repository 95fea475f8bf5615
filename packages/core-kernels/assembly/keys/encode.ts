// Turns every part of a key into 64-bit words that compare as unsigned integers.
import { DESCENDING, FLOAT, NAN_FIRST, UNSIGNED } from "../flags";
import { count, text, words } from "./layout";

/** The same as in src/accelerators/keys/sorter.ts. */
export enum Source {
  Bytes,
  Numbers,
  Text,
  Packed,
}

const SIGN: u64 = 0x8000000000000000;
const INFINITY: i64 = 0x7ff0000000000000;
const BEYOND_INFINITY: i64 = 0x7ff8000000000000;
const LOW_BITS: u64 = 0x0101010101010101;
const HIGH_BITS: u64 = 0x8080808080808080;

export let source: Source = 0;
/** All bits, if the order is descending. */
let flip: i64 = 0;

export function useSource(next: Source, flags: i32): void {
  source = next === Source.Packed ? Source.Numbers : next;
  flip = flags & DESCENDING ? -1 : 0;
  if (next === Source.Numbers) encodeNumbers(flags);
}

/** Adding this leaves an integer in the low bits of a double. */
const INTEGER_BIAS: f64 = 1.5 * 2.0 ** 52;

/** The bias, if it loses nothing of any double. Then near integers have near words, and sort in fewer passes. */
function chooseBias(): f64 {
  for (let at = words, stop = words + (count << 3); at < stop; at += 8) {
    if (load<f64>(at) + INTEGER_BIAS - INTEGER_BIAS !== load<f64>(at)) return 0;
  }
  return INTEGER_BIAS;
}

/**
 * What can be taken off every magnitude but zero: the exponents below the least one. They would lie unused between the
 * negative doubles and the positive ones, and take a third of the bits that the first passes sort by.
 */
function unusedExponents(): i64 {
  let least = INFINITY;
  for (let at = words, stop = words + (count << 3); at < stop; at += 8) {
    const magnitude = load<i64>(at) & ~SIGN;
    if (magnitude < least && magnitude) least = magnitude;
  }
  return max<i64>((least >> 52) - 1, 0) << 52;
}

/** Replaces doubles, or 64-bit integers, by their words. */
function encodeNumbers(flags: i32): void {
  const nan = flags & NAN_FIRST ? -BEYOND_INFINITY : BEYOND_INFINITY;
  const bias = chooseBias();
  const unused = bias ? 0 : unusedExponents();
  for (let at = words, stop = words + (count << 3); at < stop; at += 8) {
    let word = load<i64>(at);
    if (flags & FLOAT) {
      word = reinterpret<i64>(reinterpret<f64>(word) + bias);
      // Negating, unlike inverting, makes the zeros tie and keeps the low bits of short fractions zero.
      const size: i64 = word & ~SIGN;
      const magnitude = max<i64>(size - unused, 0);
      const sign = (word >> 63) ^ flip;
      word = select<i64>(nan, (magnitude ^ sign) - sign, size > INFINITY);
    } else word ^= flip;
    store<u64>(at, flags & UNSIGNED ? word : word ^ SIGN);
  }
}

function textAt(position: usize, depth: usize): u64 {
  return load<u64>(text + load<usize>(words + (position << 2)) + depth);
}

/** Its lowest bit that is set lies in the first zero of `bytes`. */
function zerosIn(bytes: u64): u64 {
  return (bytes - LOW_BITS) & ~bytes & HIGH_BITS;
}

/** The word of the key at `position`; for text, its eight bytes from `depth` on, with zeros past its end. */
export function wordAt(position: usize, depth: usize): u64 {
  if (source === Source.Numbers) return load<u64>(words + (position << 3));
  if (source === Source.Bytes) return <u64>load<u8>(words + position) ^ flip;
  const bytes = textAt(position, depth);
  const zeros = zerosIn(bytes);
  return bswap<u64>(bytes & (zeros ^ (zeros - 1))) ^ flip;
}

/** Whether the text at `position` has ended within `bytes`, at most eight, from `depth` on. */
export function hasEnded(position: usize, depth: usize, bytes: usize): bool {
  return bytes > 0 && <usize>ctz(zerosIn(textAt(position, depth))) < 8 * bytes;
}
