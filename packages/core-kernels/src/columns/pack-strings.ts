import type { Column } from "./column.js";

/** One more than each code unit, so that the end of a string can be 0. Six or three fit a double. */
const LATIN1_BASE = 0x101;
const LATIN1_UNITS = 6;
const UTF16_BASE = 0x10001;
const UTF16_UNITS = 3;

/**
 * Replaces the numbers of a range of strings, which agree before `offset`, by the first few code units
 * in which they do not all agree. Returns the offset after those units, or 0 if the strings are equal.
 */
export function packStrings(
  column: Column,
  positions: Uint32Array,
  lo: number,
  hi: number,
  offset: number,
): number {
  const strings = column.values as string[];
  const from = firstDifference(strings, positions, lo, hi, offset);
  if (from < 0) return 0;
  if (pack(column, positions, lo, hi, from, LATIN1_UNITS, LATIN1_BASE)) return from + LATIN1_UNITS;
  pack(column, positions, lo, hi, from, UTF16_UNITS, UTF16_BASE);
  return from + UTF16_UNITS;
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

/** False if a code unit is too large for `base`. */
function pack(
  column: Column,
  positions: Uint32Array,
  lo: number,
  hi: number,
  from: number,
  units: number,
  base: number,
): boolean {
  const { numbers, sign } = column;
  const strings = column.values as string[];
  for (let i = lo; i < hi; i++) {
    const position = positions[i];
    const string = strings[position];
    const { length } = string;
    let packed = 0;
    for (let at = from; at < from + units; at++) {
      const digit = at < length ? string.charCodeAt(at) + 1 : 0;
      if (digit >= base) return false;
      packed = packed * base + digit;
    }
    numbers[position] = sign * packed;
  }
  return true;
}
