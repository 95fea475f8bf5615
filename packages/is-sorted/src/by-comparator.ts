import type { Comparator } from "@x/core-kernels";
import {
  checkedAtFirstCall,
  checkFunction,
  checkIterable,
  checkOptions,
  checkResult,
  itself,
} from "@x/core-kernels/internal";
import { checkStrict, type Prefix, sortedPrefix } from "./prefix.js";
import type { PartialComparator, Strictness } from "./types.js";

/** The result of `compare`, with `NaN` for a pair that cannot be compared. */
export function ask<T>(a: T, b: T, compare: PartialComparator<T>): number {
  const result = compare(a, b);
  return result === undefined ? NaN : checkResult(result);
}

export function prefixBy<T>(
  items: Iterable<T>,
  compare: PartialComparator<T>,
  options: Strictness = {},
): Prefix {
  checkIterable(items);
  checkFunction("compare", compare);
  checkOptions("options", options);
  return sortedPrefix<T, T, PartialComparator<T>>(
    items,
    itself,
    ask,
    checkedAtFirstCall(compare as Comparator<T>),
    checkStrict(options),
  );
}
