// The digits of a number, with the separators that a locale puts between them.

import { reject } from "@x/core-kernels/internal/lite";
import { asTyped } from "./typed-text.js";

/** Matches a whole numeral, and captures its whole part, its fraction and its exponent. */
export type Numeral = RegExp;

/**
 * @param group - The characters that may stand between groups.
 * @param decimal - Those that may stand before the fraction.
 * @param size - The digits in each group but the last: two in India. Groups of three are always accepted.
 */
function numeral(group: string, decimal: string, size = 3, lastSize = 3): Numeral {
  const grouped = (each: number, last: number): string =>
    `[1-9]\\d{0,${each - 1}}(?:[${group}]\\d{${each}})*[${group}]\\d{${last}}`;
  return new RegExp(
    `^(${grouped(3, 3)}|${grouped(size, lastSize)}|\\d*)(?:[${decimal}](\\d*))?(e[+-]?\\d+)?$`,
    "i",
  );
}

export const ENGLISH: Numeral = /* @__PURE__ */ numeral(",", ".");

/** A long number with a fraction, as `Intl` writes it: runs of digits at the odd places, and all else between them. */
export function sampleOf(locale: string, options?: object): string[] {
  return asTyped(new Intl.NumberFormat(locale, { minimumFractionDigits: 1, ...options }).format(1e9)).split(
    /(\d+)/,
  );
}

/** The numerals of a format, with the separators for the locale's own digits or those for Latin ones. */
export function numeralOf(locale: string, options?: object): Numeral {
  const own = sampleOf(locale, options).reverse();
  const latin = sampleOf(locale, { ...options, numberingSystem: "latn" }).reverse();
  if (!own[5])
    reject("locale", 'one with decimal digits (add "-u-nu-latn" to its language)', locale, RangeError);
  return numeral((own[4] + latin[4]).replace(/['’]/, "'’"), own[2] + latin[2], own[5].length, own[3].length);
}
