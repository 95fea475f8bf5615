import { RANKER, type Ranker } from "@x/core-kernels/internal";
import { alphabetOf } from "./alphabet.js";
import { maxBytes, writeGuesses } from "./guess.js";
import { rankByVerifying } from "./verify.js";

/**
 * A comparator with the signs of `new Intl.Collator(locales, options).compare`. As the `compare` of a key or a level
 * it takes about one call of the collator per distinct key, and the result is still exactly that of a stable sort
 * by the collator.
 *
 * @throws What `Intl.Collator` throws for its arguments.
 * @example
 * ```ts
 * import { collation } from "@x/collation";
 *
 * ["b10", "B9", "ä"].sort(collation("de", { numeric: true })); // => ["ä", "B9", "b10"]
 * ```
 */
export function collation(
  locales?: Intl.LocalesArgument,
  options?: Intl.CollatorOptions,
): (a: unknown, b: unknown) => number {
  const collator = new Intl.Collator(locales, options);
  const { compare } = collator;
  let letters: Intl.Collator | undefined;

  const ranker: Ranker = (keys, maxSorted, withOrderOfText) => {
    const settings = collator.resolvedOptions() as Intl.CollatorOptions & { locale: string };
    letters ??= new Intl.Collator(settings.locale, { ...settings, sensitivity: "base" });
    const alphabet = alphabetOf(keys, compare, letters.compare);
    return withOrderOfText(
      keys.length,
      maxBytes(alphabet, keys.length),
      (text, offsets) => writeGuesses(keys, alphabet, !!settings.numeric, text, offsets),
      (order) => rankByVerifying(keys, order, compare, maxSorted),
    );
  };
  return Object.assign(compare as (a: unknown, b: unknown) => number, { [RANKER]: ranker });
}
