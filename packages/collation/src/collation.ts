import { asComparator } from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";

/**
 * A comparator with the signs of `new Intl.Collator(locales, options).compare`. As the `compare` of a key or a level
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
  const { compare } = collator;
  accelerators.attachRanker(compare, collator);
  return asComparator(compare) as (a: unknown, b: unknown) => number;
}
