// A day, a month or a year: up to three parts, with gaps between them.

import { Char, isDash, isDigit, isLetter } from "../text/characters.js";
import type { Scanner } from "../text/scanner.js";
import { isAtClock } from "./clock.js";
import { takeMonthName } from "./names.js";

/** The order of the parts. In `Numbers`, `day` holds the first and `month` the second, though only the caller knows which is which. */
export enum Layout {
  None,
  YearFirst,
  MonthFirst,
  DayFirst,
  Numbers,
}

export interface Day {
  layout: Layout;
  /** -1 for a part that is not there. */
  year: number;
  month: number;
  day: number;
  /** 0 if there is no year, and 2 for one that lacks its century. */
  yearDigits: number;
  /** What stands before the second part, and before the third. */
  firstGap: number;
  secondGap: number;
  /** Whether a word stands where a month could, and is no English one. */
  hasForeignWord: boolean;
}

/** The letters of other alphabets come from here on. */
const FIRST_ACCENTED = 0xc0;

export function createDay(): Day {
  return {
    layout: Layout.None,
    year: -1,
    month: -1,
    day: -1,
    yearDigits: 0,
    firstGap: 0,
    secondGap: 0,
    hasForeignWord: false,
  };
}

/** Takes any separators. Returns the dash among them, or else the first; `None` if there are none. */
export function takeGap(scanner: Scanner): number {
  let gap: number = Char.None;
  for (let code = scanner.peek(); isSeparator(code); code = scanner.codeAt(++scanner.at))
    if (!gap || isDash(code)) gap = code;
  return gap;
}

function isSeparator(code: number): boolean {
  return (
    code === Char.Hyphen ||
    code === Char.Space ||
    code === Char.Slash ||
    code === Char.Dot ||
    code === Char.Comma ||
    code === Char.EnDash
  );
}

/** Takes as many parts as fit a layout. */
export function takeDay(scanner: Scanner, day: Day): void {
  day.year = day.month = day.day = -1;
  day.yearDigits = day.firstGap = day.secondGap = 0;
  day.hasForeignWord = false;
  if (takeLeadingYear(scanner, day)) takeAfterYear(scanner, day);
  else if (isDigit(scanner.peek())) takeNumberFirst(scanner, day);
  else takeMonthFirst(scanner, day);
}

/** Four digits; or a sign and six, as JavaScript prints a year outside 0 to 9999. */
function takeLeadingYear(scanner: Scanner, day: Day): boolean {
  const start = scanner.at;
  const sign = scanner.take(Char.Plus) ? 1 : scanner.take(Char.Hyphen) ? -1 : 0;
  const digits = scanner.countDigits();
  if (sign ? digits !== 6 : digits !== 4 && digits !== 8) return scanner.backTo(start);
  day.yearDigits = sign ? 6 : 4;
  day.year = (sign || 1) * scanner.takeDigits(day.yearDigits);
  return !sign || scanner.peek() === Char.Hyphen || scanner.backTo(start);
}

/** "2024-03-04", "20240304", "2024 Mar 4", "2024-03" or "2024". */
function takeAfterYear(scanner: Scanner, day: Day): void {
  day.layout = Layout.YearFirst;
  if (scanner.countDigits() === 4) {
    day.month = scanner.takeDigits(2);
    day.day = scanner.takeDigits(2);
    return;
  }
  const afterYear = scanner.at;
  day.firstGap = takeGap(scanner);
  const isNumber = isDigit(scanner.peek());
  day.month = isNumber ? takeNumber(scanner) : takeMonth(scanner, day);
  if (day.month < 0) {
    scanner.at = afterYear;
    return;
  }
  const afterMonth = scanner.at;
  day.secondGap = takeGap(scanner);
  day.day = takeNumber(scanner);
  // A name is no number, so nothing after it can be a range.
  if (!isNumber) day.firstGap = day.secondGap;
  if (day.day >= 0) return;
  // "2024.5" is a number, and no month.
  const hasTwoDigits = afterMonth === afterYear + 3 && isDigit(scanner.codeAt(afterYear + 1));
  const isMonth = !isNumber || (hasTwoDigits && (isDash(day.firstGap) || day.firstGap === Char.Slash));
  scanner.at = isMonth ? afterMonth : afterYear;
}

/** "March 4, 2024" or "March 2024". */
function takeMonthFirst(scanner: Scanner, day: Day): void {
  day.month = takeMonth(scanner, day);
  day.layout = day.month < 0 ? Layout.None : Layout.MonthFirst;
  if (day.month < 0) return;
  day.firstGap = takeGap(scanner);
  day.day = takeNumber(scanner);
  takeLastYear(scanner, day, day.day >= 0);
}

/** "4 March 2024" or "04/03/2024". */
function takeNumberFirst(scanner: Scanner, day: Day): void {
  day.day = takeNumber(scanner);
  day.firstGap = takeGap(scanner);
  const isNumber = isDigit(scanner.peek());
  day.month = isNumber ? takeNumber(scanner) : takeMonth(scanner, day);
  day.layout = day.day < 0 || day.month < 0 ? Layout.None : isNumber ? Layout.Numbers : Layout.DayFirst;
  takeLastYear(scanner, day, true);
}

/** Takes a year with the gap before it, if there is one. */
export function takeLastYear(scanner: Scanner, day: Day, mayBeShort: boolean): void {
  const start = scanner.at;
  const gap = takeGap(scanner);
  const digits = scanner.countDigits();
  const isHour = digits === 2 && scanner.codeAt(scanner.at - 1) === Char.Space && isAtClock(scanner);
  if (digits === 4 || (digits === 2 && mayBeShort && !isHour)) {
    day.secondGap = gap;
    day.yearDigits = digits;
    day.year = scanner.takeDigits(digits);
  } else scanner.at = start;
}

function takeMonth(scanner: Scanner, day: Day): number {
  const month = takeMonthName(scanner);
  day.hasForeignWord = !month && (isLetter(scanner.peek()) || scanner.peek() >= FIRST_ACCENTED);
  return month || -1;
}

/** One or two digits, as in "4" or "4th of"; or -1. */
function takeNumber(scanner: Scanner): number {
  const number = scanner.takeSmallNumber();
  const hasTwoLetters = isLetter(scanner.peek()) && isLetter(scanner.codeAt(scanner.at + 1));
  if (number >= 0 && hasTwoLetters && takeOrdinalSuffix(scanner)) {
    const afterSuffix = scanner.at;
    if (!scanner.take(Char.Space) || !scanner.takeLetters("of")) scanner.at = afterSuffix;
  }
  return number;
}

function takeOrdinalSuffix(scanner: Scanner): boolean {
  return (
    scanner.takeLetters("th") ||
    scanner.takeLetters("st") ||
    scanner.takeLetters("nd") ||
    scanner.takeLetters("rd")
  );
}

/** Whether a dash stands between two small numbers, where the other gap is different: "March 10–12", "12/25-26", "10-12.03". */
export function isRangeOfDays({ layout, day, yearDigits, firstGap, secondGap }: Day): boolean {
  if (firstGap === secondGap || layout === Layout.DayFirst || day < 0) return false;
  const endsWithSmallNumbers = layout === Layout.YearFirst || yearDigits === 2;
  return (endsWithSmallNumbers && isDash(secondGap)) || (layout === Layout.Numbers && isDash(firstGap));
}
