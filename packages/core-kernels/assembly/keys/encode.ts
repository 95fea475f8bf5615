// Turns every part of a key into 64-bit words that compare as unsigned integers.
import { DESCENDING, FLOAT, NAN_FIRST, UNSIGNED } from "../flags";
import { count, places, text, words } from "./layout";

export enum Source {
  Places,
  Numbers,
  Text,
}

const SIGN: u64 = 0x8000000000000000;
const INFINITY: i64 = 0x7ff0000000000000;
const BEYOND_INFINITY: i64 = 0x7ff8000000000000;
const LOW_BITS: u64 = 0x0101010101010101;
const HIGH_BITS: u64 = 0x8080808080808080;

export let source = Source.Places;
/** The bits to invert in a word of text. */
let flip: u64 = 0;

export function useSource(next: Source, flags: i32): void {
  source = next;
  flip = flags & DESCENDING ? -1 : 0;
}

/** Replaces doubles, or 64-bit integers, by their words. */
export function encodeNumbers(flags: i32): void {
  const reversal: i64 = flags & DESCENDING ? -1 : 0;
  const nan = flags & NAN_FIRST ? -BEYOND_INFINITY : BEYOND_INFINITY;
  for (let at = words, stop = words + (count << 3); at < stop; at += 8) {
    let word = load<i64>(at);
    if (flags & FLOAT) {
      // Negating, unlike inverting, makes the zeros tie and keeps the low bits of small integers zero.
      const magnitude = word & ~SIGN;
      const sign = (word >> 63) ^ reversal;
      word = select<i64>(nan, (magnitude ^ sign) - sign, <i64>magnitude > INFINITY);
    } else word ^= reversal;
    store<u64>(at, flags & UNSIGNED ? word : word ^ SIGN);
  }
}

/** The word of the key at `position`; for text, its eight bytes from `depth` on, with zeros past its end. */
export function wordAt(position: usize, depth: usize): u64 {
  if (source === Source.Numbers) return load<u64>(words + (position << 3));
  if (source === Source.Places) return load<u8>(places + position);
  const bytes = load<u64>(text + load<usize>(words + (position << 2)) + depth);
  const zeros = (bytes - LOW_BITS) & ~bytes & HIGH_BITS;
  return bswap<u64>(bytes & (zeros ^ (zeros - 1))) ^ flip;
}

/** Whether the text at `position` has ended within `bytes`, at most eight, from `depth` on. */
export function hasEnded(position: usize, depth: usize, bytes: usize): bool {
  return bytes > 0 && <u8>((wordAt(position, depth) ^ flip) >> (64 - 8 * <u64>bytes)) === 0;
}
