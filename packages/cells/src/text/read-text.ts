// What numbers, dates and times have in common, when a cell is text.

import { rejectCell } from "../cell.js";
import { DIGIT } from "./characters.js";
import { Scanner } from "./scanner.js";

/** What a reader gives for text that does not fit: the end of the sentence "a cell must be …". */
export type Expected = string;

/** No engine reads a longer bigint in linear time. */
const MAX_LENGTH = 10_000;

/** Blanks that have a digit: a division by zero in any language, LibreOffice's errors, and MySQL's date of zeros. */
const NO_VALUE = /^(?:#\D+\/0!?|err:\d{3}|0000-00-00(?:[ t]00:00:00(?:\.0+)?)?)$/i;

/** Gives what `read` makes of a cell. One that does not fit is blank if it has no digit, and else an error. */
export function textReader<V>(read: (scanner: Scanner) => V | Expected): (cell: string) => V | null {
  const scanner = new Scanner();
  return (cell) => {
    const isTooLong = cell.length > MAX_LENGTH;
    const result = isTooLong ? `at most ${MAX_LENGTH} characters long` : read(scanner.load(cell));
    if (typeof result !== "string") return result;
    const isBlank = !DIGIT.test(cell) || (!isTooLong && NO_VALUE.test(scanner.textOf()));
    return isBlank ? null : rejectCell(result, cell);
  };
}
