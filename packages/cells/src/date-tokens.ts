// Splits a date into tokens. Only separators fall between them, so no part of the text goes unread.
import { CLOCK } from "./read-time.js";

/** No date has more. Stopping there keeps the time linear. */
const MAX_TOKENS = 8;

const NAMES =
  "january february march april may june july august september october november december sunday monday tuesday wednesday thursday friday saturday";

/** Each kind of token has a letter. They are tried in this order, some only `after` certain kinds. */
const PATTERNS: { kind: string; pattern: RegExp; after?: RegExp }[] = [
  // A zone: the sign, hours, minutes and seconds of an offset, which Go repeats for a zone without a name; or UTC.
  // Only after a time can a dash start an offset. git puts the year between the two.
  {
    kind: "Z",
    pattern:
      / ?(?:(?:utc?|gmt)? ?([-–+])(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)?(?: \1\2\3?)?(?!\d)|\(?(?:utc?|gmt|z)\b\)?)/iy,
    after: /TY?$/,
  },
  // After an offset, its name: JavaScript's, Temporal's, or Go's abbreviation, which its monotonic clock may follow.
  {
    kind: "A",
    pattern:
      / \(\D*(?:[-–+][\d:.]+\D*)?\)$|(?:\[[\w/+=:-]+\])+$| (?:[A-Z][A-Zh]{0,3}T|MS[KD]|WIB|WITA|UTC)\b| m=[-+][\d.]+$/y,
    after: /[ZA]$/,
  },
  // A time of day. Apache puts a colon before it, and ISO 8601 may leave out colons and minutes.
  { kind: "T", pattern: CLOCK },
  { kind: "T", pattern: /t(\d\d)(?::?([0-5]\d)(?::?([0-5]\d)(?:[.,](\d+))?)?)?(?: ?([ap])m)?/iy },
  // A year, and a number of one or two digits.
  { kind: "Y", pattern: /(\d{4})(?!\d)/y },
  { kind: "N", pattern: /(\d\d?)(?:(?:st|nd|rd|th)(?: of)?|(?!\d))/iy },
  // The name of a month or, as "W", of a weekday.
  { kind: "M", pattern: /[a-z]{3,}/iy },
  { kind: "", pattern: /(?!^)(?:[-–/., ]+(?!$)|[.,]$)/y },
];

function tokenAt(text: string, index: number, kinds: string): { kind: string; match: string[] } | undefined {
  for (const { kind, pattern, after } of PATTERNS) {
    pattern.lastIndex = index;
    const match = (!after || after.test(kinds)) && pattern.exec(text);
    if (match) return { kind, match };
  }
  return undefined;
}

/**
 * A letter for each token, and what its pattern captured. For a name that is its number, from 1 for January and from
 * 0 for Sunday. There are no letters if some text is no token.
 */
export function tokenize(text: string): [kinds: string, tokens: string[][]] {
  const tokens: string[][] = [];
  let kinds = "";
  for (let index = 0; index < text.length; ) {
    const token = tokenAt(text, index, kinds);
    if (!token || tokens.length > MAX_TOKENS) return ["", []];
    let { kind, match } = token;
    if (kind === "M") {
      // A name may be cut short.
      const start = match[0].toLowerCase().replace("weds", "wed");
      const number = NAMES.split(" ").findIndex((name) => name.startsWith(start));
      kind = number < 0 ? "?" : number < 12 ? "M" : "W";
      match[1] = `${number < 12 ? number + 1 : number - 12}`;
    }
    if (kind) tokens.push(match);
    kinds += kind;
    index += match[0].length;
  }
  return [kinds, tokens];
}
