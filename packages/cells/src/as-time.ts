import { cellKey, rejectCell } from "./cell.js";
import { type Clock, createClock, isAtClock, takeClock } from "./dates/clock.js";
import { type Expected, textReader } from "./text/read-text.js";
import type { Scanner } from "./text/scanner.js";
import type { CellKey, Source } from "./types.js";

const A_TIME =
  'one time of day like "15:30" or "3:30 pm", without a zone (use asDate for a date, or clean the cell in a key)';

/**
 * A key that gives a time of day in milliseconds since midnight, or `null` if the cell is blank or is text without a
 * digit. Text has no date and no zone. A number is taken as it is. O(length) a call.
 *
 * @param key - A key function, the name of a property, or `undefined` for the item itself.
 * @throws `TypeError` for a bad argument, and from the key for a cell that is neither a number nor text. `RangeError` from
 * the key, for text that is no time of day.
 * @example
 * ```ts
 * import { asTime } from "@x/cells";
 *
 * ["12:01 am", "0:00:07.5", "1 PM", "n/a"].map(asTime()); // => [60_000, 7500, 46_800_000, null]
 * ```
 */
export function asTime<T = unknown>(key?: Source<T>): CellKey<T, number> {
  const clock = createClock();
  const read = textReader<number>((scanner) => timeIn(scanner, clock));
  return cellKey(key, (cell) => {
    if (typeof cell === "number") return cell;
    return typeof cell === "string" ? read(cell) : rejectCell("a number or text", cell);
  });
}

function timeIn(scanner: Scanner, clock: Clock): number | Expected {
  if (!isAtClock(scanner)) return A_TIME;
  takeClock(scanner, clock, false);
  return scanner.isAtEnd() && !Number.isNaN(clock.milliseconds) ? clock.milliseconds : A_TIME;
}
