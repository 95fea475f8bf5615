import { checkComparator, checkIterable, checkOptions, orEmpty } from "@x/core-kernels/internal";
import { askPartially, checkStrict, isInOrder, type Prefix } from "./prefix.js";
import type { PartialComparator, Strictness } from "./types.js";

export function prefixBy<T>(items: Iterable<T>, compare: PartialComparator<T>, options?: Strictness): Prefix {
  checkIterable(items);
  checkComparator(compare);
  checkOptions("options", options, ["strict"]);
  const strict = checkStrict(options);
  let length = 0;
  let previous: T | undefined;
  for (const item of orEmpty(items)) {
    if (length && !isInOrder(askPartially(compare, previous as T, item), strict)) return [length, false];
    previous = item;
    length++;
  }
  return [length, true];
}
