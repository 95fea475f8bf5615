// A time zone, and the names that programs print after it. An offset is in milliseconds ahead of UTC.

import { Char, isDash, isDigit, isLetter } from "../text/characters.js";
import type { Scanner } from "../text/scanner.js";
import { type Clock, HOUR, takeSixtieths } from "./clock.js";

/** The zones that RFC 2822 defines. Elsewhere such a name could mean several. */
const AMERICAN_ZONES = { est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 };
/** Nearly all end in "T", as Guam's "ChST" does. */
const ABBREVIATION = /^(?:[A-Z][A-Zh]{0,3}T|MS[KD]|WIB|WITA|UTC)$/;

/** Takes the zone after `clock`, with its names. `undefined` if there is none, and `NaN` for what is likely a range of hours. */
export function takeZone(scanner: Scanner, clock: Clock): number | undefined {
  const start = scanner.at;
  scanner.take(Char.Space);
  if (scanner.peekLetter() === Char.Z && scanner.takeWord("z")) {
    takeNames(scanner);
    return 0;
  }
  if (takeUtcInBrackets(scanner)) return 0;
  const isUtc = isLetter(scanner.peek()) && takeUtc(scanner);
  if (isUtc && scanner.isAtEnd()) return 0;
  const afterUtc = scanner.at;
  scanner.take(Char.Space);
  const mayEndRange = scanner.at === start && couldEndRange(scanner, clock);
  const offset = takeOffset(scanner);
  if (offset === undefined) {
    scanner.at = isUtc ? afterUtc : start;
    return isUtc ? 0 : undefined;
  }
  takeRepeatedOffset(scanner, offset);
  takeNames(scanner);
  return mayEndRange || offset < -12 * HOUR || offset >= 24 * HOUR ? NaN : offset;
}

function takeUtc(scanner: Scanner): boolean {
  return scanner.takeWord("gmt") || scanner.takeWord("utc") || scanner.takeWord("ut");
}

function takeUtcInBrackets(scanner: Scanner): boolean {
  const start = scanner.at;
  return (
    (scanner.take(Char.Open) && (takeUtc(scanner) || scanner.takeWord("z")) && scanner.take(Char.Close)) ||
    scanner.backTo(start)
  );
}

/** Programs write a dash straight after a time without seconds only as a hyphen, between two hours of two digits each. */
function couldEndRange(scanner: Scanner, { hasSeconds, hasHalfOfDay, hourDigits }: Clock): boolean {
  if (hasSeconds || !isDash(scanner.peek())) return false;
  const isHyphen = scanner.peek() === Char.Hyphen;
  scanner.at++;
  const digits = scanner.countDigits();
  scanner.at--;
  return !isHyphen || hasHalfOfDay || hourDigits < 2 || digits % 2 === 1;
}

/** Such as "+1", "-0530" or "+00:53:28". It may leave the scanner anywhere if there is none. */
function takeOffset(scanner: Scanner): number | undefined {
  const sign = scanner.take(Char.Plus) ? 1 : scanner.take(Char.Hyphen) || scanner.take(Char.EnDash) ? -1 : 0;
  const digits = scanner.countDigits();
  if (!sign || digits < 1 || digits > 4) return undefined;
  const hours = scanner.takeDigits(digits > 2 ? digits - 2 : digits);
  const minutes = takeSixtieths(scanner, true);
  const seconds = minutes < 0 ? -1 : takeSixtieths(scanner, false);
  if (scanner.countDigits()) return undefined;
  return sign * ((60 * hours + Math.max(minutes, 0)) * 60 + Math.max(seconds, 0)) * 1000;
}

/** Go repeats the offset of a zone that has no name. */
function takeRepeatedOffset(scanner: Scanner, offset: number): void {
  const start = scanner.at;
  if (!scanner.take(Char.Space) || takeOffset(scanner) !== offset) scanner.at = start;
}

export function takeAmericanZone(scanner: Scanner): number | undefined {
  const start = scanner.at;
  if (!scanner.take(Char.Space)) return undefined;
  for (const name in AMERICAN_ZONES)
    if (scanner.takeWord(name)) return HOUR * AMERICAN_ZONES[name as keyof typeof AMERICAN_ZONES];
  scanner.at = start;
  return undefined;
}

/** After an offset, its names change nothing. */
function takeNames(scanner: Scanner): void {
  if (scanner.isAtEnd()) return;
  takeAbbreviation(scanner);
  takeMonotonicClock(scanner);
  takeComment(scanner);
  takeAnnotation(scanner, false);
}

/** Such as " CET". */
function takeAbbreviation(scanner: Scanner): boolean {
  const start = scanner.at;
  if (!scanner.take(Char.Space) || !isLetter(scanner.peek())) return scanner.backTo(start);
  const word = scanner.textOf(scanner.at, scanner.at + scanner.countLetters());
  scanner.at += word.length;
  return ABBREVIATION.test(word) || scanner.backTo(start);
}

/** Go's " m=+0.000012345". */
function takeMonotonicClock(scanner: Scanner): boolean {
  const start = scanner.at;
  const isThere =
    scanner.take(Char.Space) &&
    scanner.takeWord("m") &&
    scanner.take(Char.Equals) &&
    (scanner.take(Char.Plus) || scanner.take(Char.Hyphen));
  while (isThere && (isDigit(scanner.peek()) || scanner.peek() === Char.Dot)) scanner.at++;
  return isThere || scanner.backTo(start);
}

/** JavaScript's " (Central European Time)", in any language, up to the end. It has digits only after a sign, as in " (GMT+03:00)". */
function takeComment(scanner: Scanner): boolean {
  const start = scanner.at;
  if (!scanner.take(Char.Space) || !scanner.take(Char.Open)) return scanner.backTo(start);
  for (let hasSign = false; !scanner.isAtEnd(); scanner.at++) {
    hasSign ||= scanner.peek() === Char.Plus || isDash(scanner.peek());
    if (!hasSign && isDigit(scanner.peek())) return scanner.backTo(start);
  }
  return scanner.codeAt(scanner.end - 1) === Char.Close || scanner.backTo(start);
}

/**
 * Temporal's "[Europe/Paris]" or "[!u-ca=gregory]".
 *
 * @param mustBeSetting - Whether it must have a "=". The name of a zone cannot stand in for its offset.
 */
export function takeAnnotation(scanner: Scanner, mustBeSetting: boolean): boolean {
  const start = scanner.at;
  if (!scanner.take(Char.OpenSquare)) return false;
  scanner.take(Char.Bang);
  const first = scanner.at;
  let isSetting = false;
  for (; isInAnnotation(scanner.peek()); scanner.at++) isSetting ||= scanner.peek() === Char.Equals;
  return (
    (scanner.at > first && (isSetting || !mustBeSetting) && scanner.take(Char.CloseSquare)) ||
    scanner.backTo(start)
  );
}

function isInAnnotation(code: number): boolean {
  return isLetter(code) || isDigit(code) || "/_+-=:".includes(String.fromCharCode(code));
}
