import { ENGLISH, type Separators, sampleOf, separatorsOf } from "./separators.js";

/** The symbols that count in every locale, and need no `Intl`. Some have the letters of a country before them. */
const COMMON = /^(?:(?:US|CA?|AU?|NZ|HK|MX|NT|CN|JP|R|S)?\p{Sc}|kr\.?|zł|Kč|Ft|CHF)$/u;
/** Unicode counts the signs of a cent, a mill and a pfennig as currencies too, but they change the value. */
const FRACTION = /[¢￠₥₰]/;

/** A single letter is a currency only on the side where `Intl` puts it: "K 5" in Zambia, but not "5K". */
function placed(word: string, isBefore: boolean): string {
  return isBefore && /^[a-z]$/i.test(word) ? `${word}#` : word;
}

/** The code for each code and each symbol that `Intl` writes in `locale`. */
function codesIn(locale: string): Map<string, string> {
  const codes = new Map<string, string>();
  for (const currency of Intl.supportedValuesOf?.("currency") ?? []) {
    const sample = sampleOf(locale, { style: "currency", currency });
    codes.set(currency, currency).set(placed((sample[0] + sample.pop()).trim(), !!sample[0]), currency);
  }
  return codes;
}

/**
 * Gives the separators of amounts in the currency that a word stands for, or `undefined` if it is none. It asks `Intl`
 * only when a cell needs it, and once for each currency.
 */
export function currenciesOf(locale: string): (word: string, isBefore: boolean) => Separators | undefined {
  const known: Record<string, Separators> = {};
  let codes: Map<string, string> | undefined;
  return (word, isBefore) => {
    const isCommon = COMMON.test(word) && !FRACTION.test(word);
    if ((isCommon && locale === "en") || typeof Intl !== "object") return isCommon ? ENGLISH : undefined;
    codes ??= codesIn(locale);
    const currency = codes.get(placed(word, isBefore)) ?? (isCommon ? "USD" : "");
    if (currency) known[currency] ??= separatorsOf(locale, { style: "currency", currency });
    return known[currency];
  };
}
