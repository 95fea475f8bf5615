import type { Comparator } from "@x/core-kernels";
import {
  checkedAtFirstCall,
  checkFunction,
  checkIterable,
  checkOptions,
  checkResult,
  orEmpty,
} from "@x/core-kernels/internal";
import { checkStrict, isInOrder, type Prefix } from "./prefix.js";
import type { PartialComparator, Strictness } from "./types.js";

/** The result of `compare`, with `NaN` for a pair that cannot be compared. */
function ask<T>(a: T, b: T, compare: PartialComparator<T>): number {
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
  const strict = checkStrict(options);
  const checked = checkedAtFirstCall(compare as Comparator<T>);
  let length = 0;
  let previous: T | undefined;
  for (const item of orEmpty(items)) {
    if (length && !isInOrder(ask(previous as T, item, checked), strict)) return [length, false];
    previous = item;
    length++;
  }
  return [length, true];
}
