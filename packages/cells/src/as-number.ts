import { cellKey, rejectCell } from "./cell.js";
import { numberReader } from "./read-number.js";
import type { CellKey, Source } from "./types.js";

/**
 * A key that gives a cell as a number, or `null` if it is blank or is text without a digit. Text may have a sign, groups,
 * decimals, an exponent, brackets for a negative amount, and a currency symbol or `%`, which changes no value. A whole
 * number past 2⁵³ becomes a bigint. O(length) a call.
 *
 * @param key - A key function, the name of a property, or `undefined` for the item itself.
 * @param locale - Whose separators the text has. Any but `"en"` needs `Intl.NumberFormat`.
 * @throws `RangeError` for an unknown locale; and from the key, for text that does not fit. `TypeError` for a bad argument,
 * and from the key for a cell that is neither a number nor text.
 * @example
 * ```ts
 * import { asNumber } from "@x/cells";
 *
 * ["$1,200", "n/a", "(3)", 9.5].map(asNumber()); // => [1200, null, -3, 9.5]
 * ["1.200,5 €"].map(asNumber(undefined, "de")); // => [1200.5]
 * ```
 */
export function asNumber<T = unknown>(key?: Source<T>, locale = "en"): CellKey<T, number | bigint> {
  const read = numberReader(locale);
  return cellKey(key, (cell) => {
    if (typeof cell === "number" || typeof cell === "bigint") return cell;
    const number = typeof cell === "string" ? read(cell) : undefined;
    return number === undefined
      ? rejectCell(
          `a number as written in "${locale}" (give asNumber the locale, or a key that cleans the cell)`,
          cell,
        )
      : number;
  });
}
