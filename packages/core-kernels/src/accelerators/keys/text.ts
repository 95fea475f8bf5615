// Brings strings into the kernel as bytes that order as their code units do, with a zero after each.

import { sharedLength } from "./shared-length.js";
import { hasTies, inputOf, refine, type Sorter, Source, textOf } from "./sorter.js";

/** Strings of up to this many code units, on average, are copied whole. */
const MAX_MEAN_UNITS = 16;
/** Longer ones are copied piece by piece from where they start to differ, until none ties. The rest is compared. */
const PIECE_UNITS = 12;
const MAX_PIECES = 8;
const MAX_BYTES_PER_UNIT = 3;

/** Refines the order by the strings among `keys`; any other counts as empty. False if ties remain to be compared. */
export function refineByStrings(sorter: Sorter, keys: unknown[], flags: number): boolean {
  const { length } = keys;
  let units = 0;
  for (let i = 0; i < length; i++) if (typeof keys[i] === "string") units += (keys[i] as string).length;
  const isShort = units <= MAX_MEAN_UNITS * length;
  const text = textOf(sorter, MAX_BYTES_PER_UNIT * (isShort ? units : PIECE_UNITS * length) + length);
  if (!text) return false;
  const step = isShort ? units : PIECE_UNITS;
  const first = isShort ? 0 : sharedLength(keys.filter((key) => typeof key === "string"));
  for (let piece = 0; piece < MAX_PIECES; piece++) {
    const from = first + piece * step;
    const isCut = encode(keys, from, from + step, text, inputOf(sorter, Uint32Array));
    refine(sorter, Source.Text, flags);
    if (!isCut || !hasTies(sorter)) return true;
  }
  return false;
}

/**
 * Writes the code units `[from, to)` of each string, and where each starts. Returns whether any goes on past `to`.
 * `TextEncoder` would be no faster, since joining strings for it sets off collections, and it spoils lone surrogates.
 */
function encode(keys: unknown[], from: number, to: number, text: Uint8Array, offsets: Uint32Array): boolean {
  let at = 0;
  let isCut = false;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const string = typeof key === "string" ? key : "";
    const end = Math.min(string.length, to);
    if (end < string.length) isCut = true;
    offsets[i] = at;
    for (let j = from; j < end; j++) {
      const unit = string.charCodeAt(j);
      if (unit < 0x7f) text[at++] = unit + 1;
      else at = encodeWide(unit, text, at);
    }
    text[at++] = 0;
  }
  return isCut;
}

/** Seven bits a byte, under a set top bit. The four greatest first bytes stand for the units that need three. */
function encodeWide(unit: number, text: Uint8Array, at: number): number {
  if (unit >= 0x3e00) text[at++] = 0xfc | (unit >> 14);
  text[at++] = 0x80 | ((unit >> 7) & 0x7f);
  text[at++] = 0x80 | (unit & 0x7f);
  return at;
}
