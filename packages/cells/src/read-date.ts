import type { DateFields } from "./types.js";

/** Longer text is no date. The bound keeps the searches below from taking quadratic time. */
const MAX_UNITS = 120;
const MONTHS = "january february march april may june july august september october november december";

/** A weekday before a date, and the name of the zone that `Date`'s `toString` puts after the offset. */
const REMARKS = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? |(\d{4}) \([^\d]*\)$/g;
/** ISO 8601's time of day, whose colons and minutes may be left out. */
const ISO_TIME = /(\d)t(\d\d)(?::?(\d\d)(?::?(\d\d))?)?(?![\d:])/;
/** Hours, minutes, seconds, their fraction, "a" or "p", and the sign, hours and minutes of an offset. */
const TIME =
  /,? (?:at )?(\d\d?)(?=:| ?[ap]\.?m)(?::([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?)?(?: ?([ap])\.?m\.?)? ?(?:z|(?:utc|gmt)? ?(?:([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?)?)$/;

/** What the parts of a date stand for, by their shape: "Y" is four digits, "N" one or two, and "M" a month's name. */
const SHAPES: Record<string, string | undefined> = {
  Y: "y",
  YN: "ym",
  YM: "ym",
  MY: "my",
  YNN: "ymd",
  YMN: "ymd",
  MNY: "mdy",
  NMY: "dmy",
};

/** The time that typed, lower-case text stands for; `undefined` if it does not fit. */
export function readDate(typed: string, fields: DateFields | undefined): number | undefined {
  if (typed.length > MAX_UNITS) return undefined;
  const text = typed
    .replace(REMARKS, "$1")
    .replace(
      ISO_TIME,
      (_all, last, hours, minutes = "00", seconds) =>
        `${last} ${hours}:${minutes}${seconds ? `:${seconds}` : ""}`,
    );
  const time = TIME.exec(text);
  const result = startOfDay(text.slice(0, time?.index), fields, !!time) + (time ? sinceMidnight(time) : 0);
  return Number.isNaN(result) ? undefined : result;
}

/** `NaN` for text that does not fit, or is no real day. */
function startOfDay(text: string, fields: DateFields | undefined, needsDay: boolean): number {
  const parts =
    text
      .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
      .replace(/(\d)(?:st|nd|rd|th)(?: of)?\b|\.$/g, "$1")
      .match(/^\W|\d+|[a-z]+|[^-/., ]/g) ?? [];
  const monthOf = (name: string): number =>
    MONTHS.split(" ").findIndex((month) => name.length > 2 && month.startsWith(name)) + 1;
  const shape = parts
    .map((part) => (/^\d{4}$/.test(part) ? "Y" : /^\d\d?$/.test(part) ? "N" : monthOf(part) ? "M" : "?"))
    .join("");
  const meaning = shape === "NNY" ? fields : SHAPES[shape];
  // "2024.5" is a number, and no month.
  if (!meaning || (needsDay && parts.length < 3) || (shape === "YN" && !/^\d+[-/]\d\d$/.test(text)))
    return NaN;
  const [year, month, day] = ["y", "m", "d"].map((field) => {
    const part = parts[meaning.indexOf(field)] ?? "1";
    return monthOf(part) || Number(part);
  });
  // `Date.UTC` would take the year 99 for 1999.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 ? date.getTime() : NaN;
}

/** In milliseconds, and less the offset. `NaN` for an hour that no clock shows; 24:00 ends a day. */
function sinceMidnight(time: string[]): number {
  const [, hour, minutes = 0, seconds = 0, fraction = "", half, sign, offsetHours = 0, offsetMinutes = 0] =
    time;
  const hours = half ? (+hour % 12) + (half === "p" ? 12 : 0) : +hour;
  const milliseconds =
    ((hours * 60 + +minutes) * 60 + +seconds) * 1000 + +fraction.padEnd(3, "0").slice(0, 3);
  if ((half && !(+hour >= 1 && +hour <= 12)) || milliseconds > 86_400_000) return NaN;
  return milliseconds - (sign === "-" ? -60_000 : 60_000) * (+offsetHours * 60 + +offsetMinutes);
}
