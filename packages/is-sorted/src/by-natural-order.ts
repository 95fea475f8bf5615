import {
  type CheckedOrder,
  checkIterable,
  checkNaturalOrder,
  isPlainArray,
  isTyped,
  itself,
} from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { checkStrict, comparePartially, isInOrder, type Prefix, sortedPrefix } from "./prefix.js";
import type { CheckOrder } from "./types.js";

export function naturalPrefix(items: Iterable<unknown>, options?: CheckOrder): Prefix {
  checkIterable(items);
  const order = checkNaturalOrder(options);
  const strict = checkStrict(options);
  // A typed array whose buffer is gone is empty, but its iterator throws.
  if (isTyped(items) && !items.length) return [0, true];
  return (
    accelerators.sortedPrefix(items, order, strict) ??
    (isPlainArray(items)
      ? arrayPrefix(items, order, strict)
      : sortedPrefix(items, itself, comparePartially, order, strict))
  );
}

function arrayPrefix(v: unknown[], order: CheckedOrder, strict: boolean): Prefix {
  const sign = order.descending ? -1 : 1;
  for (let i = 1; i < v.length; i++) {
    const a = v[i - 1];
    const b = v[i];
    if (typeof a === "number" && typeof b === "number" && sign * a < sign * b) continue;
    if (!isInOrder(comparePartially(a, b, order), strict)) return [i, false];
  }
  return [v.length, true];
}
