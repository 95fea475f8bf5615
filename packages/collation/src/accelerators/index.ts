// The entry point to the accelerator. The sort of keys decides whether to use it, and it gives up where its guess is poor.

import { RANKER, type Ranker } from "@x/core-kernels/internal";
import { alphabetOf } from "./alphabet.js";
import { maxBytes, writeGuesses } from "./guess.js";
import { rankByVerifying } from "./verify.js";

/** Attaches to the comparator of `collator` a way to rank many strings with about one call for each. */
export function attachRanker(comparator: object, collator: Intl.Collator): void {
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
  Object.assign(comparator, { [RANKER]: ranker });
}
