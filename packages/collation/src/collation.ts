import { compare, type Sortable } from "@x/core-kernels";
import * as accelerators from "./accelerators/index.js";

/**
 * A comparator that orders two strings as `new Intl.Collator(locales, options)` does, and any other pair in natural
 * order. As the `compare` of a key or a level
 * it takes about one call of the collator per distinct key, except in `/lite`, and the result is still exactly that
 * of a stable sort by the collator. O(1) to make.
 *
 * @param locales - A language tag such as `"de"`, or a list of them. By default, the host's.
 * @param options - The options of `Intl.Collator`, such as `{ numeric: true }`.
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
  const collate = collator.compare;
  const comparator = (a: unknown, b: unknown): number =>
    typeof a === "string" && typeof b === "string" ? collate(a, b) : compare(a as Sortable, b as Sortable);
  accelerators.attachRanker(comparator, collator);
  return comparator;
}
