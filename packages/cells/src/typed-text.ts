/** Marks of direction and spaces of no width, which formatted numbers and dates carry unseen. */
const INVISIBLE = /[\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069]/g;
export const DIGIT: RegExp = /\p{Nd}/u;

/** Text as it would be typed: with ASCII digits and signs, and single spaces. An en dash stays, since it may mark a range. */
export function asTyped(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text.trim();
  return text
    .replace(INVISIBLE, "")
    .replace(/\s+/g, " ")
    .replace(/[^ -~]/gu, inAscii)
    .trim();
}

function inAscii(character: string): string {
  const code = character.codePointAt(0) as number;
  if (/[\u2010-\u2012\u2212]/.test(character)) return "-";
  // Full-width forms come in the order of ASCII.
  if (code > 0xff00 && code < 0xff5f) return String.fromCodePoint(code - 0xfee0);
  if (!DIGIT.test(character)) return character;
  // Unicode keeps the digits of each script in a row, from 0 to 9.
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return `${before % 10}`;
}
