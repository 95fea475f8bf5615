// A time of day.

import { Char, isDigit } from "../text/characters.js";
import type { Scanner } from "../text/scanner.js";

export interface Clock {
  /** Since midnight. `NaN` for an hour that no clock shows; 24:00 ends a day. */
  milliseconds: number;
  /** How it is written, which tells an offset after it from the end of a range of hours. */
  hourDigits: number;
  hasSeconds: boolean;
  hasHalfOfDay: boolean;
}

export const HOUR = 3_600_000;

export function createClock(): Clock {
  return { milliseconds: NaN, hourDigits: 0, hasSeconds: false, hasHalfOfDay: false };
}

/** Whether a time such as "9:05" or "9 am" comes next. */
export function isAtClock(scanner: Scanner): boolean {
  const start = scanner.at;
  if (scanner.takeSmallNumber() < 0) return false;
  const isClock = scanner.peek() === Char.Colon || takeHalfOfDay(scanner) >= 0;
  scanner.at = start;
  return isClock;
}

/**
 * Takes the time that starts here, with a digit.
 *
 * @param isCompact - Whether it may leave out its colons, as in ISO 8601.
 */
export function takeClock(scanner: Scanner, clock: Clock, isCompact: boolean): void {
  clock.hourDigits = scanner.digitAt(1) < 0 ? 1 : 2;
  const hour = scanner.takeDigits(clock.hourDigits);
  const minutes = takeSixtieths(scanner, isCompact);
  const seconds = minutes < 0 ? -1 : takeSixtieths(scanner, isCompact);
  const fraction = seconds < 0 ? 0 : takeFraction(scanner);
  const half = takeHalfOfDay(scanner);
  const hours = half < 0 ? hour : (hour % 12) + half;
  const milliseconds = ((60 * hours + Math.max(minutes, 0)) * 60 + Math.max(seconds, 0)) * 1000 + fraction;
  const isOnClock = half < 0 ? milliseconds <= 24 * HOUR : hour >= 1 && hour <= 12;
  clock.milliseconds = isOnClock ? milliseconds : NaN;
  clock.hasSeconds = seconds >= 0;
  clock.hasHalfOfDay = half >= 0;
}

/** Minutes or seconds, with the colon before them; or -1. */
export function takeSixtieths(scanner: Scanner, isCompact: boolean): number {
  const hasColon = scanner.peek() === Char.Colon;
  const ahead = hasColon ? 1 : 0;
  const tens = hasColon || isCompact ? scanner.digitAt(ahead) : -1;
  const ones = tens >= 0 && tens < 6 ? scanner.digitAt(ahead + 1) : -1;
  if (ones < 0) return -1;
  scanner.at += ahead + 2;
  return 10 * tens + ones;
}

/** The fraction of a second, in milliseconds. */
function takeFraction(scanner: Scanner): number {
  const isThere =
    (scanner.peek() === Char.Dot || scanner.peek() === Char.Comma) && isDigit(scanner.codeAt(scanner.at + 1));
  if (!isThere) return 0;
  const from = ++scanner.at;
  scanner.at += scanner.countDigits();
  return scanner.decimal(from, scanner.at, 3 - (scanner.at - from));
}

/** The hours that "am" or "p.m." adds; or -1. */
function takeHalfOfDay(scanner: Scanner): number {
  const start = scanner.at;
  scanner.take(Char.Space);
  const letter = scanner.peekLetter();
  if (letter === Char.A || letter === Char.P) {
    scanner.at++;
    scanner.take(Char.Dot);
    if (scanner.takeLetter(Char.M)) {
      scanner.take(Char.Dot);
      return letter === Char.P ? 12 : 0;
    }
  }
  scanner.at = start;
  return -1;
}
