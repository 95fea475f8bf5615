import { isDate, reject } from "@x/core-kernels/internal/lite";
import { cellKey, rejectCell } from "./cell.js";
import { dateReader } from "./dates/read-date.js";
import { textReader } from "./text/read-text.js";
import type { CellKey, DateFields, Source } from "./types.js";

/**
 * Returns a key that reads a cell as a time in milliseconds. A blank gives `null`, and so does text without a digit, except for
 * a word for infinity. Text has its year first, as in ISO 8601, or an English month name, and may have a time of day. Without a
 * zone it is UTC. Fractions of a millisecond are kept. O(length) a call.
 *
 * @param key - A key function, the name of a property, or `undefined` for the item itself.
 * @param fields - Allows dates whose year comes last, such as "03/04/2024", and says how to read them.
 * @param firstYear - Allows a year of two digits, and is the first of the hundred that it can stand for: with 1950, "49" is
 * 2049 and "50" is 1950.
 * @throws `TypeError` for a bad argument, and from the key for a cell that is no date, number or text. `RangeError` from the
 * key, for text that does not fit or is no real date.
 * @example
 * ```ts
 * import { asDate } from "@x/cells";
 *
 * ["1970-01-02", "Jan 1, 1970 0:01", "-"].map(asDate()); // => [86_400_000, 60_000, null]
 * ["02/01/1970"].map(asDate(undefined, "dmy")); // => [86_400_000]
 * ```
 */
export function asDate<T = unknown>(
  key?: Source<T>,
  fields?: DateFields,
  firstYear?: number,
): CellKey<T, number> {
  if (fields !== undefined && fields !== "dmy" && fields !== "mdy")
    reject("fields", '"dmy" or "mdy"', fields);
  if (firstYear !== undefined && !Number.isInteger(firstYear)) reject("firstYear", "an integer", firstYear);
  const read = textReader<number>(dateReader(fields, firstYear));
  return cellKey(key, (cell) => {
    if (typeof cell === "number") return cell;
    if (typeof cell === "string") return read(cell);
    return isDate(cell)
      ? cell.getTime()
      : rejectCell(
          "a Date, a number or text (for another kind of date, use a key that gives its ISO 8601 text)",
          cell,
        );
  });
}
