import { cellKey, rejectCell } from "./cell.js";
import { numberReader } from "./numbers/read-number.js";
import { textReader } from "./text/read-text.js";
import type { CellKey, Source } from "./types.js";

/**
 * Returns a key that reads a cell as a number. A blank gives `null`, and so does text without a digit, except for a word for
 * infinity and an accountant's zero, "$ -". Text may have a sign, groups, decimals, an exponent, brackets for a negative amount,
 * and a currency or `%`, which changes no value. A whole number past 2⁵³ becomes a bigint. O(length) a call.
 *
 * @param key - A key function, the name of a property, or `undefined` for the item itself.
 * @param locale - Whose separators the text has. Any but the default, `"en"`, needs `Intl.NumberFormat`.
 * @param units - The factor of each suffix, such as `{ B: 1, kB: 1e3 }`. A suffix that is all in one case, such as "kb", is
 * matched in any case if just one unit fits.
 * @throws `RangeError` for an unknown locale; and from the key, for text that does not fit. `TypeError` for a bad argument,
 * and from the key for a cell that is neither a number nor text.
 * @example
 * ```ts
 * import { asNumber } from "@x/cells";
 *
 * ["$1,200", "n/a", "(3)", 9.5].map(asNumber()); // => [1200, null, -3, 9.5]
 * ["1.200,5 €"].map(asNumber(undefined, "de")); // => [1200.5]
 * ["1.5 MB", "20kb"].map(asNumber(undefined, "en", { kB: 1e3, MB: 1e6 })); // => [1_500_000, 20_000]
 * ```
 */
export function asNumber<T = unknown>(
  key?: Source<T>,
  locale?: string,
  units?: Readonly<Record<string, number>>,
): CellKey<T, number | bigint> {
  const read = textReader<number | bigint>(numberReader(locale, units));
  return cellKey(key, (cell) => {
    if (typeof cell === "number" || typeof cell === "bigint") return cell;
    return typeof cell === "string" ? read(cell) : rejectCell("a number or text", cell);
  });
}
