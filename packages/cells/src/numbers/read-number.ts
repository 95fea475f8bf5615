// From the parts of a number to its value, or to advice.

import type { Expected } from "../text/read-text.js";
import type { Scanner } from "../text/scanner.js";
import { createNumberParts, type NumberParts, Sign, signOf, takeNumber } from "./number-grammar.js";
import { numeralValue } from "./numeral.js";
import { commonSeparators } from "./separators.js";
import { type Meaning, type Vocabulary, vocabularyOf } from "./words.js";

/** Reads a cell's text as a number, as people write it in `locale`. */
export function numberReader(
  locale: string | undefined,
  units: object | undefined,
): (scanner: Scanner) => number | bigint | Expected {
  const language = locale === undefined ? "en" : locale;
  const vocabulary = vocabularyOf(language, units === undefined ? {} : units);
  const parts = createNumberParts();
  const { before, after } = parts;
  const expected = (argument?: string | false): Expected =>
    `a number as written in "${language}" (${argument ? `give asNumber ${argument}, or ` : ""}clean the cell in a key)`;

  return (scanner) => {
    const sign = takeNumber(scanner, parts) ? signOf(parts) : 0;
    if (!sign) return expected();
    if (parts.from === parts.to) return isAccountantsZero(parts, vocabulary) ? 0 : expected();
    const meaning = vocabulary.meaningOf(before.word, after.word);
    if (!meaning) return expected(!units && couldBeUnit(parts, vocabulary) && "units");
    if (parts.isInfinite) return sign * Infinity;
    const value = amountOf(scanner, parts, meaning, vocabulary);
    if (typeof value === "bigint" || Number.isFinite(value)) return sign < 0 ? -value : value;
    return expected(!locale && fitsAnotherLocale(scanner, parts) && "the locale");
  };
}

/** A currency with a dash alone. */
function isAccountantsZero({ before }: NumberParts, { amountsIn }: Vocabulary): boolean {
  return before.signs === Sign.Minus && !!before.word && !!amountsIn(before.word, true);
}

/** By the separators of its words, and else by those of plain numbers. */
function amountOf(
  scanner: Scanner,
  { from, to, before, after }: NumberParts,
  { separators, unit }: Meaning,
  vocabulary: Vocabulary,
): number | bigint {
  const value = numeralValue(scanner, from, to, separators, unit);
  if (!Number.isNaN(value)) return value;
  // The sign of the escudo is its decimal separator, so such an amount has no word.
  const mayBeEscudos = !before.word && !after.word && scanner.textOf(from, to).includes("$");
  const others = mayBeEscudos ? vocabulary.amountsIn("", false) : vocabulary.numbers;
  return others ? numeralValue(scanner, from, to, others, unit) : NaN;
}

function couldBeUnit({ before, after }: NumberParts, { amountsIn }: Vocabulary): boolean {
  return !!after.word && (!before.word || !!amountsIn(before.word, true));
}

function fitsAnotherLocale(scanner: Scanner, { from, to }: NumberParts): boolean {
  return commonSeparators().some((separators) => numeralValue(scanner, from, to, separators) < Infinity);
}
