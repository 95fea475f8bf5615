// The English names of months and weekdays. Each may be cut short, down to three letters.

import { lowerCase } from "../text/characters.js";
import type { Scanner } from "../text/scanner.js";

const MONTHS = [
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
];
const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];
const WEDNESDAY = 3;

/** From 1 for January; or 0. */
export function takeMonthName(scanner: Scanner): number {
  return takeName(scanner, MONTHS) + 1;
}

/** From 0 for Sunday; or -1. */
export function takeWeekday(scanner: Scanner): number {
  return scanner.takeWord("weds") ? WEDNESDAY : takeName(scanner, WEEKDAYS);
}

function takeName(scanner: Scanner, names: string[]): number {
  const length = scanner.countLetters();
  for (let index = 0; length >= 3 && index < names.length; index++) {
    const name = names[index];
    let same = 0;
    while (
      same < length &&
      same < name.length &&
      lowerCase(scanner.codeAt(scanner.at + same)) === name.charCodeAt(same)
    )
      same++;
    if (same < length) continue;
    scanner.at += length;
    return index;
  }
  return -1;
}
