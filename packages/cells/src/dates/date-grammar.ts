// The whole text of a date. Each part is taken only if it fits, and the date fits only if nothing is left.
//
//   date = [weekday] day [weekday] [time [zone]]
//        | [weekday] day-without-year time (year [zone] | zone year)     as C's ctime and git print it
//        | time [zone] [weekday] day

import { Char, isDash, isLetter } from "../text/characters.js";
import type { Scanner } from "../text/scanner.js";
import { type Clock, createClock, isAtClock, takeClock } from "./clock.js";
import { createDay, type Day, Layout, takeDay, takeGap, takeLastYear } from "./day.js";
import { takeWeekday } from "./names.js";
import { takeAmericanZone, takeAnnotation, takeZone } from "./zone.js";

/** What a date says. One reader fills the same object for every cell. */
export interface DateParts {
  day: Day;
  /** From 0 for Sunday; or -1. */
  weekday: number;
  clock: Clock;
  hasClock: boolean;
  offset: number;
}

export function createDateParts(): DateParts {
  return { day: createDay(), weekday: -1, clock: createClock(), hasClock: false, offset: 0 };
}

/** Whether the text is a date, and nothing more. */
export function takeDate(scanner: Scanner, parts: DateParts): boolean {
  // Apache's logs have brackets around a date.
  const isInBrackets = scanner.take(Char.OpenSquare);
  parts.offset = 0;
  parts.hasClock = isAtClock(scanner);
  if (parts.hasClock) {
    takeClock(scanner, parts.clock, false);
    parts.offset = takeZone(scanner, parts.clock) ?? 0;
    takeGap(scanner);
  }
  takeDayAndWeekday(scanner, parts);
  if (!parts.hasClock) takeTimeAfterDay(scanner, parts);
  while (takeAnnotation(scanner, true));
  // A sentence may go on after it.
  if (!scanner.take(Char.Dot)) scanner.take(Char.Comma);
  return (
    (!isInBrackets || scanner.take(Char.CloseSquare)) && scanner.isAtEnd() && parts.day.layout !== Layout.None
  );
}

function takeDayAndWeekday(scanner: Scanner, parts: DateParts): void {
  parts.weekday = isLetter(scanner.peek()) ? takeWeekday(scanner) : -1;
  if (parts.weekday >= 0) takeGap(scanner);
  takeDay(scanner, parts.day);
  if (parts.weekday >= 0 || parts.hasClock) return;
  const afterDay = scanner.at;
  takeGap(scanner);
  if (scanner.countLetters() >= 3) parts.weekday = takeWeekday(scanner);
  if (parts.weekday < 0) scanner.at = afterDay;
}

function takeTimeAfterDay(scanner: Scanner, parts: DateParts): void {
  const { day, clock } = parts;
  parts.hasClock = takeClockAfterDay(scanner, clock);
  if (!parts.hasClock) return;
  if (!day.yearDigits) takeYearAfterTime(scanner, day);
  parts.offset = takeZone(scanner, clock) ?? (isRfc2822(parts) ? takeAmericanZone(scanner) : 0) ?? 0;
  if (!day.yearDigits) takeYearAfterTime(scanner, day);
}

/** After the "T" of ISO 8601, the colon of Apache, or a gap that ends with a space or with "at". */
function takeClockAfterDay(scanner: Scanner, clock: Clock): boolean {
  const start = scanner.at;
  const hasColon = scanner.take(Char.Colon);
  if (!hasColon) takeGap(scanner);
  const isCompact = !hasColon && scanner.takeLetter(Char.T);
  if (!isCompact && scanner.peekLetter() === Char.A && scanner.takeWord("at")) scanner.take(Char.Space);
  const isSetApart = hasColon || (scanner.at > start && scanner.codeAt(scanner.at - 1) === Char.Space);
  if (!(isCompact ? scanner.digitAt(0) >= 0 && scanner.digitAt(1) >= 0 : isSetApart && isAtClock(scanner)))
    return scanner.backTo(start);
  takeClock(scanner, clock, isCompact);
  return true;
}

/** After a dash, four digits would be an offset. */
function takeYearAfterTime(scanner: Scanner, day: Day): void {
  const start = scanner.at;
  const isOffset = isDash(takeGap(scanner));
  scanner.at = start;
  if (!isOffset) takeLastYear(scanner, day, false);
}

/** Whether it is laid out like "Mon, 4 Mar 2024 15:30". */
function isRfc2822({ day, clock }: DateParts): boolean {
  return (
    day.layout === Layout.DayFirst &&
    day.firstGap === Char.Space &&
    day.secondGap === Char.Space &&
    !clock.hasHalfOfDay
  );
}
