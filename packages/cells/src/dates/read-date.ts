// From the parts of a date to its time, or to advice.

import { Char } from "../text/characters.js";
import type { Expected } from "../text/read-text.js";
import type { Scanner } from "../text/scanner.js";
import type { DateFields } from "../types.js";
import { dayNumber, weekdayOf } from "./calendar.js";
import { HOUR } from "./clock.js";
import { createDateParts, takeDate } from "./date-grammar.js";
import { type Day, isRangeOfDays, Layout } from "./day.js";

const A_DATE =
  'one real date like "2024-03-04 15:30+01:00", with no other word or range (clean the cell in a key)';
const IN_ENGLISH =
  "a date with no other word (month names are read only in English: clean the cell in a key)";

/** The days on each side of 1970 that a `Date` can hold. */
const MAX_DAYS = 1e8;

/** Reads the time that a cell's text stands for. */
export function dateReader(
  fields: DateFields | undefined,
  firstYear: number | undefined,
): (scanner: Scanner) => number | Expected {
  const parts = createDateParts();
  const { day } = parts;
  return (scanner) => {
    if (!takeDate(scanner, parts)) return infinityIn(scanner) ?? (day.hasForeignWord ? IN_ENGLISH : A_DATE);
    const time = parts.hasClock ? parts.clock.milliseconds : 0;
    // A month has no time or weekday.
    const hasTooMuch = day.day < 0 && (parts.hasClock || parts.weekday >= 0);
    if (hasTooMuch || isRangeOfDays(day) || Number.isNaN(time + parts.offset)) return A_DATE;
    const advice = adviceFor(day, fields, firstYear);
    if (advice) return advice;
    const days = daysOf(day, fields, firstYear);
    const isReal = Math.abs(days) <= MAX_DAYS && (parts.weekday < 0 || parts.weekday === weekdayOf(days));
    return isReal ? 24 * HOUR * days - parts.offset + time : A_DATE;
  };
}

function infinityIn(scanner: Scanner): number | undefined {
  scanner.at = 0;
  const sign = scanner.take(Char.Plus) || !scanner.take(Char.Hyphen) ? 1 : -1;
  return scanner.takeInfinity() && scanner.isAtEnd() ? sign * Infinity : undefined;
}

/** For a day that cannot be read without more than the cell and the arguments say. */
function adviceFor(
  { layout, day, month, yearDigits }: Day,
  fields: DateFields | undefined,
  firstYear: number | undefined,
): Expected | undefined {
  if (!yearDigits)
    return layout === Layout.Numbers || day < 0
      ? A_DATE
      : `a complete date (${day} may be a day or a year: add the other in a key)`;
  const lacksFields = layout === Layout.Numbers && !fields;
  const lacksCentury = yearDigits === 2 && firstYear === undefined;
  if (!lacksFields) return lacksCentury ? "a complete date (give asDate a firstYear)" : undefined;
  const LEAP_YEAR = 2000;
  const readings = [dayNumber(LEAP_YEAR, month, day), dayNumber(LEAP_YEAR, day, month)].filter(
    Number.isFinite,
  );
  if (!readings.length) return A_DATE;
  const doubt = readings.length > 1 ? "day and month are ambiguous: " : "";
  return `a complete date (${doubt}give asDate the fields "dmy" or "mdy"${lacksCentury ? ", and a firstYear" : ""})`;
}

/** The days since 1970, or `NaN`. A month or a year starts at its first day. */
function daysOf(
  { layout, year, month, day, yearDigits }: Day,
  fields: DateFields | undefined,
  firstYear = 0,
): number {
  const fullYear = yearDigits === 2 ? year + 100 * Math.ceil((firstYear - year) / 100) : year;
  if (layout === Layout.Numbers && fields === "mdy") return dayNumber(fullYear, day, month);
  return dayNumber(fullYear, month < 0 ? 1 : month, day < 0 ? 1 : day);
}
