// Asks the collator how it orders the code units that some keys use, each taken alone.

export type Compare = (a: string, b: string) => number;

export interface Alphabet {
  /** By code unit: the number of its letter, whatever its accent and case, from 1. Zero if it is ignored. */
  letters: Uint16Array;
  /** By code unit: its place among the forms of its letter. */
  forms: Uint8Array;
  letterCount: number;
  /** The code units in all the keys. */
  units: number;
}

/** A guess looks no further into a key than this. */
export const MAX_UNITS = 256;
const UNITS = 0x10000;
const DIGITS = "0123456789";

/**
 * @param keys - Only the strings among them count.
 * @param compareLetters - Like `compare`, but blind to accents and case.
 */
export function alphabetOf(keys: unknown[], compare: Compare, compareLetters: Compare): Alphabet {
  const isSeen = new Uint8Array(UNITS);
  const seen: string[] = [];
  noteUnits([DIGITS], isSeen, seen);
  const units = noteUnits(keys, isSeen, seen);

  const alphabet = { letters: new Uint16Array(UNITS), forms: new Uint8Array(UNITS), letterCount: 0, units };
  let previous = "";
  let form = 0;
  for (const character of seen.sort(compare)) {
    if (compareLetters(previous, character)) {
      alphabet.letterCount++;
      form = 0;
    } else if (compare(previous, character)) form++;
    alphabet.letters[character.charCodeAt(0)] = alphabet.letterCount;
    alphabet.forms[character.charCodeAt(0)] = form;
    previous = character;
  }
  return alphabet;
}

/** Adds the code units that are new to `seen`, and counts all. */
function noteUnits(keys: unknown[], isSeen: Uint8Array, seen: string[]): number {
  let units = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== "string") continue;
    const length = Math.min(key.length, MAX_UNITS);
    units += length;
    for (let at = 0; at < length; at++) {
      if (isSeen[key.charCodeAt(at)]) continue;
      isSeen[key.charCodeAt(at)] = 1;
      seen.push(key[at]);
    }
  }
  return units;
}
