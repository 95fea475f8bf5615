// What the words around a numeral mean: "%", a currency, a unit, or a currency with a unit.

import { reject } from "@x/core-kernels/internal/lite";
import { currenciesOf } from "./currencies.js";
import { ENGLISH, type Separators, separatorsOf } from "./separators.js";
import { type Unit, unitsOf } from "./units.js";

export interface Meaning {
  separators: Separators;
  unit: Unit | undefined;
}

export interface Vocabulary {
  /** The separators of a number that has no word. */
  numbers: Separators;
  /** Those of the currency that a word stands for, if it does. */
  amountsIn(word: string, isBefore: boolean): Separators | undefined;
  /** `undefined` for words that do not fit. */
  meaningOf(before: string, after: string): Meaning | undefined;
}

export function vocabularyOf(locale: string, factors: object): Vocabulary {
  if (typeof locale !== "string") reject("locale", "a language tag", locale);
  // Intl would fall back on the host's own locale.
  if (locale !== "en" && !Intl.NumberFormat.supportedLocalesOf(locale).length)
    reject("locale", "one that Intl knows", locale, RangeError);
  const [numbers, percents] = ["decimal", "percent"].map((style) =>
    locale === "en" ? ENGLISH : separatorsOf(locale, { style }),
  );
  const amountsIn = currenciesOf(locale);
  const unitOf = unitsOf(factors);

  const amountWithUnit = (currency: string, isBefore: boolean, suffix: string): Meaning | undefined => {
    const unit = unitOf(suffix);
    const separators = unit && amountsIn(currency, isBefore);
    return separators && { separators, unit };
  };

  const lookUp = (before: string, after: string): Meaning | undefined => {
    if (before && after) return amountWithUnit(before, true, after);
    const word = before || after;
    const unit = before ? undefined : unitOf(after);
    const separators = unit || !word ? numbers : /^[%٪]$/.test(word) ? percents : amountsIn(word, !!before);
    if (separators || before) return separators && { separators, unit };
    // "1,2 Mio. €" or "5 k€".
    const split = after.includes(" ") ? after.lastIndexOf(" ") : after.length - 1;
    return amountWithUnit(after.slice(split).trim(), false, after.slice(0, split));
  };

  // The cells of a column mostly have the same words.
  let last = { before: "", after: "", meaning: lookUp("", "") };
  const meaningOf = (before: string, after: string): Meaning | undefined => {
    if (before !== last.before || after !== last.after)
      last = { before, after, meaning: lookUp(before, after) };
    return last.meaning;
  };
  return { numbers, amountsIn, meaningOf };
}
