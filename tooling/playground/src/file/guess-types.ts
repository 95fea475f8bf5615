// Guesses the type of each column and the format of numbers, from a sample of the cells.
import { toSortedByCachedKey } from "@x/cached-key";
import { NUMBER_FORMATS } from "../choices.js";
import type { ColumnType } from "../types.js";
import { dateReaders, kindOf, numberReaders, type Reader, tryReading } from "./kinds.js";
import { countOf, mostCommon } from "./tally.js";

const fitting = (read: Reader, cells: string[]): number =>
  cells.filter((cell) => tryReading(read, cell) !== undefined).length;

/** Whether `other` reads as many cells as `read` does, and puts them in another order. */
export function isRival(read: Reader, other: Reader, cells: string[]): boolean {
  const [order, otherOrder] = [read, other].map((each) =>
    toSortedByCachedKey(cells, (cell) => tryReading(each, cell)),
  );
  return fitting(other, cells) >= fitting(read, cells) && order.some((cell, i) => cell !== otherOrder[i]);
}

/** Where day and month cannot be told apart and it matters, the type is "date", and a sort then asks the visitor. */
export function guessType(cells: string[]): ColumnType {
  const kinds = cells.map(kindOf);
  const kind = mostCommon(kinds.filter(Boolean));
  if (!kind || countOf(kinds, kind) < cells.length / 2) return "text";
  if (kind !== "date") return kind;
  const numeric = cells.filter(
    (cell) => /\b\d\d?([-./]) ?\d\d?\1 ?\d\d/.test(cell) && !/^\s*\d{4}/.test(cell),
  );
  if (!numeric.length) return "date";
  const [dmy, mdy] = [fitting(dateReaders.dmy, cells), fitting(dateReaders.mdy, cells)];
  if (dmy !== mdy) return dmy > mdy ? "dmy" : "mdy";
  // Those who put the month first write no dots.
  return /^\s*\d+\./.test(numeric[0]) || !isRival(dateReaders.dmy, dateReaders.mdy, cells) ? "dmy" : "date";
}

/** The locale that reads the most of these numbers. Semicolons, and a euro sign at the end, speak for a decimal comma. */
export function guessNumbers(cells: string[], separator: string): string {
  const isContinental = separator === ";" || cells.some((cell) => /\d\s?€/.test(cell));
  const locales = [isContinental ? "de" : "en", ...Object.keys(NUMBER_FORMATS)];
  const counts = locales.map((locale) => fitting(numberReaders[locale], cells));
  return locales[counts.indexOf(Math.max(...counts))];
}
