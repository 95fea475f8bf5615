import type { Column } from "./column.js";

/** Code units per packed number, at most. More would rarely decide anything. */
const MAX_UNITS = 7;
/** Bits packed for each bit of the range's length. More would decide little, and a double holds 53. */
const BITS_PER_LENGTH_BIT = 3;
/** At most this many strings, and at most one in `MIN_STRIDE`, give the first guess at the alphabet. */
const SAMPLE_SIZE = 32;
const MIN_STRIDE = 4;

/**
 * Replaces the numbers of a range of strings, which agree before `offset`, by the first few code units
 * in which they do not all agree. Returns the offset after those units, or 0 if the strings are equal.
 * The offset -1 says that no string has more units, so that those whose numbers tie need no further look.
 */
export function packStrings(
  column: Column,
  positions: Uint32Array,
  lo: number,
  hi: number,
  offset: number,
): number {
  const strings = column.values as string[];
  const from = offset < 0 ? offset : firstDifference(strings, positions, lo, hi, offset);
  if (from < 0) return 0;
  // The smaller the alphabet, the more code units one radix sort gets through.
  let least = 0xffff;
  let greatest = 0;
  for (let i = lo; i < hi; i += (MIN_STRIDE + (hi - lo) / SAMPLE_SIZE) | 0) {
    const string = strings[positions[i]];
    for (let at = from; at < from + MAX_UNITS && at < string.length; at++) {
      const unit = string.charCodeAt(at);
      least = Math.min(least, unit);
      greatest = Math.max(greatest, unit);
    }
  }
  return (
    pack(column, positions, lo, hi, from, Math.min(least, greatest), greatest) ||
    pack(column, positions, lo, hi, from, 0, 0xff) ||
    pack(column, positions, lo, hi, from, 0, 0xffff)
  );
}

/** The length of the strings' common prefix, or -1 if they are equal. */
function firstDifference(
  strings: string[],
  positions: Uint32Array,
  lo: number,
  hi: number,
  offset: number,
): number {
  // What the least and the greatest share, all share. The engine compares far faster than a loop can.
  let least = strings[positions[lo]];
  let greatest = least;
  let shared = -1;
  for (let i = lo + 1; i < hi; i++) {
    const string = strings[positions[i]];
    if (string === least) continue;
    if (string < least) least = string;
    else if (string > greatest) greatest = string;
    else continue;
    if (least.charCodeAt(offset) !== greatest.charCodeAt(offset)) return offset;
    shared = offset;
  }
  while (shared >= 0 && shared < least.length && least.charCodeAt(shared) === greatest.charCodeAt(shared))
    shared++;
  return shared;
}

/** Returns the offset after the packed code units, or 0 on meeting one outside `least` to `greatest`. */
function pack(
  column: Column,
  positions: Uint32Array,
  lo: number,
  hi: number,
  from: number,
  least: number,
  greatest: number,
): number {
  const { numbers, sign } = column;
  const strings = column.values as string[];
  // The digit 0 stands for the end of a string.
  const base = greatest - least + 2;
  const bits = Math.min(53, BITS_PER_LENGTH_BIT * (32 - Math.clz32(hi - lo)));
  const to = from + (Math.min(MAX_UNITS, bits / (32 - Math.clz32(base))) | 0 || 1);
  let offset = -1;
  for (let i = lo; i < hi; i++) {
    const position = positions[i];
    const string = strings[position];
    const { length } = string;
    if (length > to) offset = to;
    let packed = 0;
    for (let at = from; at < to; at++) {
      packed *= base;
      if (at >= length) continue;
      const unit = string.charCodeAt(at);
      if (unit < least || unit > greatest) return 0;
      packed += unit - least + 1;
    }
    numbers[position] = sign * packed;
  }
  return offset;
}
