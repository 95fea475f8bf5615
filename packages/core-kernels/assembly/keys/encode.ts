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

/** Whether the bias loses nothing of any double. Then near integers have near words, and sort in fewer passes. */
function areIntegers(stop: usize): bool {
  const bias = f64x2.splat(INTEGER_BIAS);
  for (let at = words; at < stop; at += 16) {
    const doubles = v128.load(at);
    if (v128.any_true(f64x2.ne(f64x2.sub(f64x2.add(doubles, bias), bias), doubles))) return false;
  }
  return true;
}

/**
 * What can be taken off every magnitude but zero: the exponents below the least one. They would lie unused between the
 * negative doubles and the positive ones, and take a third of the bits that the first passes sort by.
 */
function unusedExponents(stop: usize): i64 {
  const ones = i8x16.splat(-1);
  let least = ones;
  // Taking 1 off makes zero the greatest. The exponent is in the high half.
  for (let at = words; at < stop; at += 16)
    least = i32x4.min_u(least, i64x2.add(f64x2.abs(v128.load(at)), ones));
  const high = min<u32>(i32x4.extract_lane(least, 1), i32x4.extract_lane(least, 3));
  return (<i64>max<i32>(<i32>(high >> 20) - 1, 0)) << 52;
}

/** Replaces doubles, or 64-bit integers, by their words. */
function encodeNumbers(flags: i32): void {
  const stop = words + (count << 3);
  // The last vector may reach one word further.
  store<u64>(stop, load<u64>(words));
  const isBiased = areIntegers(stop);
  const bias = f64x2.splat(isBiased ? INTEGER_BIAS : 0);
  const unused = i64x2.splat(isBiased ? 0 : unusedExponents(stop));
  const nan = i64x2.splat(flags & NAN_FIRST ? -BEYOND_INFINITY : BEYOND_INFINITY);
  const flips = i64x2.splat(flip);
  const signBit = i64x2.splat(flags & UNSIGNED ? 0 : SIGN);
  const zeros = i64x2.splat(0);
  for (let at = words; at < stop; at += 16) {
    const given = v128.load(at);
    let pair = v128.xor(given, flips);
    if (flags & FLOAT) {
      const doubles = f64x2.add(given, bias);
      // Negating, unlike inverting, makes the zeros tie and keeps the low bits of short fractions zero.
      const magnitude = v128.and(i64x2.sub(f64x2.abs(doubles), unused), f64x2.ne(doubles, zeros));
      const sign = v128.xor(f64x2.lt(doubles, zeros), flips);
      pair = v128.bitselect(nan, i64x2.sub(v128.xor(magnitude, sign), sign), f64x2.ne(doubles, doubles));
    }
    v128.store(at, v128.xor(pair, signBit));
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
  if (source === Source.Bytes) return <u64>load<u8>(words + position);
  const bytes = textAt(position, depth);
  const zeros = zerosIn(bytes);
  return bswap<u64>(bytes & (zeros ^ (zeros - 1))) ^ flip;
}

/** Whether the text at `position` has ended within `bytes`, at most eight, from `depth` on. */
export function hasEnded(position: usize, depth: usize, bytes: usize): bool {
  return bytes > 0 && <usize>ctz(zerosIn(textAt(position, depth))) < 8 * bytes;
}
