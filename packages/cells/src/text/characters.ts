/** The codes of the characters that the grammars know. */
export enum Char {
  None = 0,
  Space = 0x20,
  Bang = 0x21,
  Open = 0x28,
  Close = 0x29,
  Plus = 0x2b,
  Comma = 0x2c,
  Hyphen = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Colon = 0x3a,
  Equals = 0x3d,
  OpenSquare = 0x5b,
  CloseSquare = 0x5d,
  A = 0x61,
  E = 0x65,
  M = 0x6d,
  P = 0x70,
  T = 0x74,
  Z = 0x7a,
  Tilde = 0x7e,
  ArabicDecimal = 0x66b,
  EnDash = 0x2013,
  EmDash = 0x2014,
  Infinity = 0x221e,
}

export const DIGIT: RegExp = /\p{Nd}/u;

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Zero + 9;
}

/** Whether `code` is a letter from A to Z, in either case. */
export function isLetter(code: number): boolean {
  return lowerCase(code) >= Char.A && lowerCase(code) <= Char.Z;
}

/** For a letter from A to Z. It turns no other character into one. */
export function lowerCase(code: number): number {
  return code | 0x20;
}

export function isDash(code: number): boolean {
  return code === Char.Hyphen || code === Char.EnDash || code === Char.EmDash;
}

/**
 * A character outside printable ASCII as it would be typed: a space, an ASCII digit or sign, or `None` if it is invisible.
 * An en dash stays, since it may mark a range.
 */
export function asTyped(code: number): number {
  const isWithin = (first: number, last: number): boolean => code >= first && code <= last;
  if (code === 0xa0 || code === 0x202f) return Char.Space;
  if (code === 0x2212 || isWithin(0x2010, 0x2012)) return Char.Hyphen;
  // Marks of direction and spaces of no width.
  if (code === 0x61c || isWithin(0x200b, 0x200f) || isWithin(0x202a, 0x202e) || isWithin(0x2060, 0x2069))
    return Char.None;
  // Full-width forms come in the order of ASCII.
  if (isWithin(0xff01, 0xff5e)) return code - 0xfee0;
  // Accented letters, and signs of currencies.
  if (isWithin(0xa1, 0x65f) || isWithin(0x20a0, 0x20cf)) return code;
  const character = String.fromCodePoint(code);
  if (!character.trim()) return Char.Space;
  return DIGIT.test(character) ? Char.Zero + digitValue(code) : code || 0xfffd;
}

/** Unicode keeps the digits of each script in a row, from 0 to 9. */
function digitValue(code: number): number {
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return before % 10;
}
