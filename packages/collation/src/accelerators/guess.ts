// Writes for each key bytes that probably order as the collator would: its letters, and then their forms.
// Contractions, expansions and backward accents are not modelled. They make the guess wrong, never the result.
import { type Alphabet, MAX_UNITS } from "./alphabet.js";

/** A zero ends a text, and a one its letters. */
const END_OF_LETTERS = 1;
const FIRST_BYTE = 2;
const BYTE_VALUES = 254;

/** At worst a unit is a number of its own: two bytes for the mark, and one each for length, digit and form. */
export function maxBytes({ units }: Alphabet, count: number): number {
  return 5 * units + 2 * count;
}

/** A key that is no string gets the empty text. */
export function writeGuesses(
  keys: unknown[],
  alphabet: Alphabet,
  isNumeric: boolean,
  text: Uint8Array,
  offsets: Uint32Array,
): void {
  let at = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    offsets[i] = at;
    if (typeof key === "string") at = writeGuess(key, alphabet, isNumeric, text, at);
    text[at++] = 0;
  }
}

function writeGuess(
  key: string,
  alphabet: Alphabet,
  isNumeric: boolean,
  text: Uint8Array,
  at: number,
): number {
  const { letters, forms } = alphabet;
  const isWide = alphabet.letterCount >= BYTE_VALUES;
  const length = Math.min(key.length, MAX_UNITS);
  // The digits of other scripts are forms of these letters.
  const zero = letters[0x30];
  const nine = letters[0x39];
  /** Where the count of significant digits stands, inside a number; else zero. */
  let countAt = 0;
  /** From here on all forms are the first, which the end of the text stands for. */
  let formsEnd = 0;
  for (let i = 0; i < length; i++) {
    const unit = key.charCodeAt(i);
    const letter = letters[unit];
    if (forms[unit]) formsEnd = i + 1;
    if (!isNumeric || letter < zero || letter > nine) {
      countAt = 0;
      if (letter) at = writeLetter(letter, isWide, text, at);
      continue;
    }
    if (!countAt) {
      countAt = writeLetter(zero, isWide, text, at);
      text[countAt] = FIRST_BYTE;
      at = countAt + 1;
    }
    if (letter === zero && text[countAt] === FIRST_BYTE) continue;
    text[countAt]++;
    text[at++] = FIRST_BYTE + letter - zero;
  }
  text[at++] = END_OF_LETTERS;
  for (let i = 0; i < formsEnd; i++) text[at++] = FIRST_BYTE + forms[key.charCodeAt(i)];
  return at;
}

function writeLetter(letter: number, isWide: boolean, text: Uint8Array, at: number): number {
  if (isWide) text[at++] = FIRST_BYTE + ((letter / BYTE_VALUES) | 0);
  text[at++] = FIRST_BYTE + (isWide ? letter % BYTE_VALUES : letter);
  return at;
}
