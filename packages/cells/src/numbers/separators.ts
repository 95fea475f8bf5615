import { reject } from "@x/core-kernels/internal/lite";
import { typedText } from "../text/scanner.js";

/** What a locale puts between the digits of a number. */
export interface Separators {
  /** The codes that may stand between groups, and those that may stand before the fraction. */
  group: number[];
  decimal: number[];
  /** The digits in the last group, and in each before it: two in India. Groups of three are always accepted. */
  lastSize: number;
  size: number;
}

function separators(group: string, decimal: string, size = 3, lastSize = 3): Separators {
  const codesOf = (text: string): number[] =>
    Array.from(text, (character) => character.codePointAt(0) as number);
  return { group: codesOf(group.replace(/['’]/, "'’")), decimal: codesOf(decimal), lastSize, size };
}

export const ENGLISH: Separators = /* @__PURE__ */ separators(",", ".");

/** Between them, these read a number as nearly any locale writes it. */
export function commonSeparators(): Separators[] {
  return [separators(". ", ","), separators("' ", "."), separators(",", ".", 2), separators("٬", "٫")];
}

/** A long number with a fraction, as `Intl` writes it: runs of digits at the odd places, and all else between them. */
export function sampleOf(locale: string, options: object): string[] {
  return typedText(new Intl.NumberFormat(locale, { minimumFractionDigits: 1, ...options }).format(1e9)).split(
    /(\d+)/,
  );
}

/** The separators of a format, for the locale's own digits and for Latin ones. */
export function separatorsOf(locale: string, options: object): Separators {
  const [, , decimal, lastGroup, group, otherGroup] = sampleOf(locale, options).reverse();
  const [, , latinDecimal, , latinGroup] = sampleOf(locale, {
    ...options,
    numberingSystem: "latn",
  }).reverse();
  if (!otherGroup)
    reject("locale", 'one with decimal digits (add "-u-nu-latn" to its language)', locale, RangeError);
  return separators(group + latinGroup, decimal + latinDecimal, otherGroup.length, lastGroup.length);
}
