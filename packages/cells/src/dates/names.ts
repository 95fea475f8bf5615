// The English names of months and weekdays. Each may be cut short, down to three letters.

import { lowerCase } from "../text/characters.js";
import type { Scanner } from "../text/scanner.js";

/** Names, and for each the `prefixOf` its first three letters, which tell it from the others. */
interface Names {
  names: string[];
  prefixes: number[];
}

function prefixOf(first: number, second: number, third: number): number {
  return (lowerCase(first) << 16) | (lowerCase(second) << 8) | lowerCase(third);
}

function indexed(names: string[]): Names {
  const prefixes = names.map((name) => prefixOf(name.charCodeAt(0), name.charCodeAt(1), name.charCodeAt(2)));
  return { names, prefixes };
}

const MONTHS = /* @__PURE__ */ indexed([
  "january",
  "february",
  "march",
  "april",
  "may",
  "june",
  "july",
  "august",
  "september",
  "october",
  "november",
  "december",
]);
const WEEKDAYS = /* @__PURE__ */ indexed([
  "sunday",
  "monday",
  "tuesday",
  "wednesday",
  "thursday",
  "friday",
  "saturday",
]);
const WEDNESDAY = 3;

/** From 1 for January; or 0. */
export function takeMonthName(scanner: Scanner): number {
  return takeName(scanner, MONTHS) + 1;
}

/** From 0 for Sunday; or -1. */
export function takeWeekday(scanner: Scanner): number {
  const weekday = takeName(scanner, WEEKDAYS);
  return weekday < 0 && scanner.takeWord("weds") ? WEDNESDAY : weekday;
}

function takeName(scanner: Scanner, { names, prefixes }: Names): number {
  const { at } = scanner;
  const length = scanner.countLetters();
  if (length < 3) return -1;
  const index = prefixes.indexOf(
    prefixOf(scanner.codeAt(at), scanner.codeAt(at + 1), scanner.codeAt(at + 2)),
  );
  if (index < 0 || length > names[index].length) return -1;
  for (let i = 3; i < length; i++)
    if (lowerCase(scanner.codeAt(at + i)) !== names[index].charCodeAt(i)) return -1;
  scanner.at += length;
  return index;
}
