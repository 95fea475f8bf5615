// What numbers, dates and times have in common, when a cell is text.

import { rejectCell } from "./cell.js";
import { asTyped, DIGIT } from "./typed-text.js";

/** What a reader gives for text that does not fit: the end of the sentence "a cell must be …". */
export type Expected = string;

/** No engine reads a longer bigint in linear time. */
const MAX_LENGTH = 10_000;

/** Blanks that have a digit: a division by zero in any language, LibreOffice's errors, and MySQL's date of zeros. */
const NO_VALUE = /^(?:#\D+\/0!?|err:\d{3}|0000-00-00(?:[ t]00:00:00(?:\.0+)?)?)$/i;

/** What `read` makes of a cell. One that does not fit is blank if it has no digit, and else an error. */
export function readText<V>(cell: string, read: (text: string) => V | Expected): V | null {
  const text = cell.length > MAX_LENGTH ? undefined : asTyped(cell);
  const result = text === undefined ? `at most ${MAX_LENGTH} characters long` : read(text);
  if (typeof result !== "string") return result;
  return DIGIT.test(cell) && !NO_VALUE.test(text ?? "") ? rejectCell(result, cell) : null;
}
