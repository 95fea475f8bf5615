/** Marks of direction and spaces of no width, which formatted numbers and dates carry unseen. */
const INVISIBLE = /[\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069]/g;
const DIGIT = /\p{Nd}/u;

/** Text as it would be typed: with ASCII digits, hyphens and single spaces. `null` if it has no digit. */
export function asTyped(text: string): string | null {
  if (!DIGIT.test(text)) return null;
  return text
    .replace(INVISIBLE, "")
    .replace(/\s+/g, " ")
    .replace(/[\u2010-\u2013\u2212]/g, "-")
    .replace(/[^ -~]/gu, (character) => (DIGIT.test(character) ? asciiDigit(character) : character))
    .trim();
}

/** Unicode keeps the digits of each script in a row, from 0 to 9. */
function asciiDigit(digit: string): string {
  let before = 0;
  while (DIGIT.test(String.fromCodePoint((digit.codePointAt(0) as number) - before - 1))) before++;
  return `${before % 10}`;
}
