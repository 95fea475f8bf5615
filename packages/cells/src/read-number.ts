// A number is a numeral, with signs and at most one word around it. The word is a unit, "%" or a currency.
import { reject } from "@x/core-kernels/internal/lite";
import { currenciesOf } from "./currencies.js";
import { ENGLISH, numeralOf } from "./numerals.js";
import { type Expected, readText } from "./read-text.js";
import { factorsOf } from "./units.js";

/**
 * The text before a numeral, the numeral, and the text after it. A numeral has digits that are joined by single
 * separators or an exponent, perhaps with a separator at either end; or it is a word for infinity.
 */
const PARTS = /^(\D*?kr\.|\D*?)([.,٫]?\d(?:[^a-z\d]?(?:e[+-]?)?\d)*[.,٫]?|∞|\binf(?:inity)?\b|$)(.*)$/i;
/** All but signs and brackets is part of a word, which may have spaces within it. */
const WORD = /[^-+() ]+(?: [^-+() ]+)*/g;
const NO_SIGN = /[^-+()]/g;
/** Where signs and brackets may stand around a numeral, "#". */
const GRAMMAR = /^(?:[-+]?#|#-|\(#\))$/;

/** The numeral; the signs and brackets, with "#" in its place; the words; and whether any comes before it. */
function tokenize(text: string): [numeral: string, signs: string, words: string[], isBefore: boolean] {
  const [, prefix, numeral, suffix] = PARTS.exec(text.replace(/[–—]/g, "-")) as string[];
  const [before, after] = [prefix, suffix].map((part) => part.match(WORD) ?? []);
  const signs = `${prefix.replace(NO_SIGN, "")}#${suffix.replace(NO_SIGN, "")}`;
  return [numeral, signs, [...before, ...after], before.length > 0];
}

/** @param sign - "-" or "". */
function toNumber(
  sign: string,
  [, whole, fraction = "", exponent = ""]: string[],
  factor?: number,
): number | bigint {
  const integer = `${sign}0${whole.replace(/\D/g, "")}`;
  // With the point put in last, "1.1 kB" is 1,100 exactly.
  if (factor !== undefined) return (Number(integer + fraction + exponent) * factor) / 10 ** fraction.length;
  const number = Number(`${integer}.${fraction}${exponent}`);
  const isHuge = Math.abs(number) >= 2 ** 53 && !exponent && !/[1-9]/.test(fraction);
  return isHuge && !/^-?0+9007199254740992$/.test(integer) ? BigInt(integer) : number;
}

/** Reads a cell's text as a number, as people write it in `locale`. */
export function numberReader(
  given: string | undefined,
  units: object | undefined,
): (cell: string) => number | bigint | null {
  const locale = given === undefined ? "en" : given;
  if (typeof locale !== "string") reject("locale", "a language tag", locale);
  // Intl would fall back on the host's own locale.
  if (locale !== "en" && !Intl.NumberFormat.supportedLocalesOf(locale).length)
    reject("locale", "one that Intl knows", locale, RangeError);
  const [numbers, percents] = ["decimal", "percent"].map((style) =>
    locale === "en" ? ENGLISH : numeralOf(locale, { style }),
  );
  const amountsIn = currenciesOf(locale);
  const factorOf = factorsOf(units === undefined ? {} : units);
  const plain = numbers.test("0.5") ? /^-?\d{1,15}(?:\.\d{1,15})?$/ : /^-?\d{1,15}$/;
  const expected = (fix: string): Expected =>
    `a number as written in "${locale}" (${fix}clean the cell in a key)`;

  const read = (text: string): number | bigint | Expected => {
    const [numeral, signs, [word = "", other], isBefore] = tokenize(text);
    // An accountant writes 0 as a currency and a dash.
    if (!numeral && signs === "-#" && word && !other && amountsIn(word, true)) return 0;
    if (!numeral || other || !GRAMMAR.test(signs)) return expected("");

    const factor = isBefore ? undefined : factorOf(word);
    const own =
      !word || factor !== undefined ? numbers : /^[%٪]$/.test(word) ? percents : amountsIn(word, isBefore);
    if (!own) return expected(units ? "" : "give asNumber units, or ");
    const sign = /[-(]/.test(signs) ? "-" : "";
    if (!/\d/.test(numeral)) return Number(`${sign}Infinity`);
    // The sign of the escudo is its decimal separator, so such an amount has no word.
    const match =
      own.exec(numeral) ?? (word || !/\$/.test(numeral) ? numbers : amountsIn("", false))?.exec(numeral);
    const value = match ? toNumber(sign, match, factor) : NaN;
    return typeof value === "bigint" || Number.isFinite(value)
      ? value
      : expected(given ? "" : "give asNumber the locale, or ");
  };
  // Most cells are digits alone, and need no tokens.
  return (cell) => (plain.test(cell) ? Number(cell) : readText<number | bigint>(cell, read));
}
