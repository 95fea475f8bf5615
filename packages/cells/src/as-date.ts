import { isDate, reject } from "@x/core-kernels/internal/lite";
import { cellKey, rejectCell } from "./cell.js";
import { readDate } from "./read-date.js";
import { asTyped } from "./typed-text.js";
import type { CellKey, DateFields, Source } from "./types.js";

/**
 * A key that gives a cell as a time in milliseconds, or `null` if it is blank or is text without a digit. Text has its
 * year first, as in ISO 8601, or an English month name, and may go on with a time of day. Without a zone it is UTC.
 * O(length) a call.
 *
 * @param key - A key function, the name of a property, or `undefined` for the item itself.
 * @param fields - Allows dates whose year comes last, such as "03/04/2024", and says how to read them.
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
export function asDate<T = unknown>(key?: Source<T>, fields?: DateFields): CellKey<T, number> {
  if (fields !== undefined && fields !== "dmy" && fields !== "mdy")
    reject("fields", '"dmy" or "mdy"', fields);
  return cellKey(key, (cell) => {
    if (typeof cell === "number") return cell;
    if (typeof cell !== "string")
      return isDate(cell) ? cell.getTime() : rejectCell("a Date, a number or text", cell);
    const text = asTyped(cell);
    if (text === null) return null;
    const expected =
      'a real date like "2024-03-04 15:30+01:00" (for a year of four digits last, give asDate the fields "dmy" or "mdy")';
    return readDate(text.toLowerCase(), fields) ?? rejectCell(expected, cell);
  });
}
