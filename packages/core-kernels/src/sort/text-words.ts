// Words from the next few code units of a group's strings. As in UTF-8, a unit takes one to three bytes, and none starts with a zero.

import type { KeyColumn } from "../order/column.js";
import { bitsOf, type Words } from "./sort-words.js";

/** What stands for an index in keys that are all the same, and so have nothing more to be sorted by. */
export const KEYS_TIE = -1;

function bitsOfUnit(unit: number): number {
  return unit < 0x7f ? 8 : unit < 0x4000 ? 16 : 24;
}

/** Writes words for `[lo, hi)` from the code units at `start` on. Returns the bits in which they differ. */
export function textWords(
  column: KeyColumn,
  { positions, words }: Words,
  lo: number,
  hi: number,
  start: number,
): number {
  const strings = column.others as string[];
  const flip = column.order.descending ? -1 : 0;
  let inAny = 0;
  let inAll = -1;
  for (let i = lo; i < hi; i++) {
    const word = wordAt(strings[positions[i]], start);
    words[i] = word ^ flip;
    inAny |= word;
    inAll &= word;
  }
  return bitsOf(inAny ^ inAll);
}

function wordAt(text: string, at: number): number {
  let word = 0;
  for (let room = 32; room > 0 && at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const code = unit < 0x7f ? unit + 1 : unit | (unit < 0x4000 ? 0x8000 : 0xc00000);
    room -= bitsOfUnit(unit);
    word |= room < 0 ? code >> -room : code << room;
  }
  return word;
}

/** The index of the first code unit that the word of `text` from `at` on does not hold whole. */
export function afterWord(text: string, at: number): number {
  for (let room = 32; room > 0; at++) {
    if (at >= text.length) return KEYS_TIE;
    room -= bitsOfUnit(text.charCodeAt(at));
    if (room < 0) break;
  }
  return at;
}

/** The first index at which the strings at `positions[lo..hi)` differ, of which that before `start` is known not to. */
export function firstDifference(
  strings: string[],
  positions: Uint32Array,
  lo: number,
  hi: number,
  start: number,
): number {
  const first = strings[positions[lo]];
  let shared = Infinity;
  for (let i = lo + 1; i < hi && shared > start; i++) {
    const text = strings[positions[i]];
    if (text === first) continue;
    const end = Math.min(shared, first.length, text.length);
    let at = start;
    while (at < end && text.charCodeAt(at) === first.charCodeAt(at)) at++;
    shared = at;
  }
  return shared === Infinity ? KEYS_TIE : shared;
}
