// The whole text of a number. What its words mean, and so which separators its numeral has, is decided afterwards.
//
//   number = affix numeral affix
//   affix  = any signs and brackets, and at most one word

import { Char, isDash, isDigit, isLetter } from "../text/characters.js";
import type { Scanner } from "../text/scanner.js";

/** Signs and brackets, as bits. */
export enum Sign {
  Minus = 1,
  Plus = 2,
  Open = 4,
  Close = 8,
}

/** What stands on one side of a numeral. */
export interface Affix {
  signs: number;
  /** A currency, a unit or "%"; it may have spaces within it. */
  word: string;
}

/** What a number says. One reader fills the same object for every cell. */
export interface NumberParts {
  before: Affix;
  after: Affix;
  /** Where the numeral lies, or the word for infinity. */
  from: number;
  to: number;
  isInfinite: boolean;
}

export function createNumberParts(): NumberParts {
  return { before: { signs: 0, word: "" }, after: { signs: 0, word: "" }, from: 0, to: 0, isInfinite: false };
}

/** Whether the text has the shape of a number, though perhaps with no numeral. */
export function takeNumber(scanner: Scanner, parts: NumberParts): boolean {
  if (!takeAffix(scanner, parts.before, true)) return false;
  parts.from = scanner.at;
  parts.isInfinite = !isDigit(scanner.peek()) && scanner.takeInfinity();
  if (!parts.isInfinite) takeNumeral(scanner);
  parts.to = scanner.at;
  if (parts.to > parts.from && isDecimalMark(scanner.codeAt(parts.to - 1))) takeNoCents(scanner);
  return takeAffix(scanner, parts.after, false);
}

/** -1 or 1 for the signs that a number may have, and else 0. */
export function signOf({ before, after }: NumberParts): number {
  if (!after.signs)
    return before.signs === Sign.Minus ? -1 : before.signs === Sign.Plus || !before.signs ? 1 : 0;
  const isTrailingMinus = !before.signs && after.signs === Sign.Minus;
  return isTrailingMinus || (before.signs === Sign.Open && after.signs === Sign.Close) ? -1 : 0;
}

function signAt(code: number): number {
  if (isDash(code)) return Sign.Minus;
  if (code === Char.Plus) return Sign.Plus;
  return code === Char.Open ? Sign.Open : code === Char.Close ? Sign.Close : 0;
}

/** Takes all up to the numeral, or to the end. False at a second word, or at a sign that has been there before. */
function takeAffix(scanner: Scanner, affix: Affix, isBefore: boolean): boolean {
  let word = "";
  affix.signs = 0;
  while (!isAffixEnded(scanner, isBefore)) {
    const sign = signAt(scanner.peek());
    if (sign & affix.signs) return false;
    affix.signs |= sign;
    if (sign || scanner.peek() === Char.Space) scanner.at++;
    else if (word) return false;
    else word = takeWord(scanner, isBefore, affix.word);
  }
  affix.word = word;
  return true;
}

function takeWord(scanner: Scanner, isBefore: boolean, likely: string): string {
  const from = scanner.at;
  // The dot of "kr.5" starts no fraction.
  if (isBefore && scanner.takeLetters("kr")) scanner.take(Char.Dot);
  while (!isAffixEnded(scanner, isBefore) && !signAt(scanner.peek()))
    scanner.at += scanner.countLetters() || 1;
  return scanner.textOf(
    from,
    scanner.codeAt(scanner.at - 1) === Char.Space ? scanner.at - 1 : scanner.at,
    likely,
  );
}

function isAffixEnded(scanner: Scanner, isBefore: boolean): boolean {
  return scanner.isAtEnd() || (isBefore && isAtNumeral(scanner));
}

function isAtNumeral(scanner: Scanner): boolean {
  const start = scanner.at;
  const code = scanner.peek();
  if (isDigit(code) || (isDecimalMark(code) && isDigit(scanner.codeAt(start + 1)))) return true;
  const isInfinity = scanner.takeInfinity();
  scanner.at = start;
  return isInfinity;
}

function isDecimalMark(code: number): boolean {
  return code === Char.Dot || code === Char.Comma || code === Char.ArabicDecimal;
}

/** Digits that are joined by single characters other than letters, perhaps with a decimal mark at either end; and an exponent. */
function takeNumeral(scanner: Scanner): void {
  scanner.at += scanner.countDigits();
  while (!scanner.isAtEnd() && !isLetter(scanner.peek()) && isDigit(scanner.codeAt(scanner.at + 1))) {
    scanner.at++;
    scanner.at += scanner.countDigits();
  }
  if (isDecimalMark(scanner.peek())) scanner.at++;
  const beforeExponent = scanner.at;
  if (!scanner.takeLetter(Char.E)) return;
  if (!scanner.take(Char.Plus) && isDash(scanner.peek())) scanner.at++;
  const digits = scanner.countDigits();
  scanner.at = digits ? scanner.at + digits : beforeExponent;
}

/** The dash of "1.299,-", or the two of "12.--", is no sign. */
function takeNoCents(scanner: Scanner): void {
  for (let count = 0; count < 2 && isDash(scanner.peek()); count++) scanner.at++;
}
