// The grammar of dates, over the tokens of ./date-tokens.ts.

import { tokenize } from "./date-tokens.js";
import type { Expected } from "./read-text.js";
import { sinceMidnight } from "./read-time.js";
import type { DateFields } from "./types.js";

/** A time comes after the day or before it, or as in C's `ctime` before the year. A weekday is beside the day. */
const GRAMMAR = /^(?:(?:W[YNM]+|[YNM]+W?)(?:T(?:ZA*)?)?|TZ?W?[YNM]+|W?[NM]+T(?:ZY|YZ?))$/;

/** The kinds of the parts of a day, and what they stand for. For "NNY" and "NNN" the caller says. */
const FIELDS: Record<string, string | undefined> = {
  Y: "y",
  YN: "ym",
  YM: "ym",
  MY: "my",
  YNN: "ymd",
  YMN: "ymd",
  MNY: "mdy",
  NMY: "dmy",
  MNN: "mdy",
  NMN: "dmy",
};

const A_DATE =
  'one real date like "2024-03-04 15:30+01:00", with no other word or range (clean the cell in a key)';

/** In milliseconds ahead of UTC. `NaN` if it is no offset, but likely the end of a range of hours. */
function offsetOf(
  [text, sign, hours = "0", minutes = "0", seconds = "0"]: string[],
  clock: string[],
): number {
  const offset = ((+hours * 60 + +minutes) * 60 + +seconds) * 1000;
  if (sign === "+") return +hours < 24 ? offset : NaN;
  const [, hour, , hasSeconds, , half] = clock;
  const mayBeRange =
    text[0] === sign && !hasSeconds && (sign === "–" || half || hour.length + hours.length < 4);
  return mayBeRange || offset > 12 * 3_600_000 ? NaN : -offset;
}

/** The time that typed text stands for. */
export function readDate(
  typed: string,
  fields: DateFields | undefined,
  firstYear: number | undefined,
): number | Expected {
  if (/^[-+]?(?:inf(?:inity)?|∞)$/i.test(typed)) return typed[0] === "-" ? -Infinity : Infinity;
  // Apache's logs have brackets around a date, and ISO 8601 may leave out its dashes.
  const text = typed
    .replace(/^\[(.*)\]$/, "$1")
    .replace(/^([a-z., ]*)(\d{4})(\d\d)(\d\d)(?!\d)/i, "$1$2-$3-$4");
  const [kinds, tokens] = tokenize(text);
  const [weekday, clock, zone, name] = ["W", "T", "Z", "A"].map((kind) => tokens[kinds.indexOf(kind)]);
  const parts = tokens.filter((_token, i) => /[YNM]/.test(kinds[i])).map((token) => token[1]);
  const shape = kinds.replace(/[WTZA]/g, "");
  const isNumeric = /^NN[YN]$/.test(shape);
  const order = isNumeric ? fields : FIELDS[shape];
  const hasShortYear = !/Y/.test(shape);
  if (
    !GRAMMAR.test(kinds) ||
    !(isNumeric || order) ||
    (hasShortYear && parts[2].length < 2) ||
    // A month has no time or weekday, and "2024.5" is a number.
    (parts.length < 3 && (shape !== kinds || (shape === "YN" && !/^\d+[-–/]\d\d$/.test(text)))) ||
    (name && /[ct]\)?$/i.test(zone[0]))
  )
    return A_DATE;
  const yearFix = hasShortYear && firstYear === undefined ? "a firstYear" : "";
  if (!order || yearFix) {
    const doubt = order || +parts[0] > 12 || +parts[1] > 12 ? "" : "day and month are ambiguous: ";
    const lacking = order ? yearFix : `the fields "dmy" or "mdy"${yearFix && `, and ${yearFix}`}`;
    return `a complete date (${doubt}give asDate ${lacking})`;
  }

  const [year, month, day] = ["y", "m", "d"].map((field) => +(parts[order.indexOf(field)] ?? 1));
  // `Date.UTC` would take the year 99 for 1999.
  const date = new Date(0);
  const century = hasShortYear ? 100 * Math.ceil(((firstYear as number) - year) / 100) : 0;
  const time =
    date.setUTCFullYear(century + year, month - 1, day) -
    (zone ? offsetOf(zone, clock) : 0) +
    (clock ? sinceMidnight(clock) : 0);
  const isReal = date.getUTCMonth() === month - 1 && (!weekday || +weekday[1] === date.getUTCDay());
  return isReal && !Number.isNaN(time) ? time : A_DATE;
}
