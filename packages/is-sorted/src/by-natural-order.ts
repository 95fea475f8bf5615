// A quick check passes what is plainly in order, and the exact one decides whatever that leaves.
import {
  checkIterable,
  checkNaturalOrder,
  isMissing,
  isTyped,
  itself,
  keepGeneric,
  type Lanes,
  plainView,
  read,
} from "@x/core-kernels/internal";
import { partialOrder } from "./by-key.js";
import { checkStrict, isInOrder, type Prefix, sortedPrefix } from "./prefix.js";
import { skipLanes } from "./simd.js";
import { skipNumbers as skipIntegers } from "./skip.js" with { copy: "integers" };
import { type Skip, skipNumbers, skipStrings } from "./skip.js";
import type { CheckOrder } from "./types.js";

type Compare = (a: unknown, b: unknown) => number;

/** Elements of a typed array that are checked one by one, before the quick check is tried again. */
const EXACT_LENGTH = 256;

export function naturalPrefix(items: Iterable<unknown>, options?: CheckOrder): Prefix {
  checkIterable(items);
  const order = checkNaturalOrder(options);
  const strict = checkStrict(options);
  const compare = partialOrder(order);
  if (isTyped(items)) return typedPrefix(plainView(items), compare, order.descending, strict);
  const skip = Array.isArray(items) && skipFor(items);
  if (!skip) return sortedPrefix(items, itself, compare, strict);

  for (let i = 1; ; i++) {
    i = skip(items, i, order.descending, strict);
    if (i >= items.length) return [items.length, true];
    if (!isInOrder(compare(read(items, i - 1), read(items, i)), strict)) return [i, false];
  }
}

function typedPrefix(v: Lanes, compare: Compare, descending: boolean, strict: boolean): Prefix {
  for (let from = 0; from < v.length; from += EXACT_LENGTH - 1) {
    from = skipLanes(v, from, descending, strict);
    const block = v.subarray(from, from + EXACT_LENGTH);
    const [length, whole] = sortedPrefix(block as Int32Array, itself, compare, strict);
    if (!whole) return [from + length, false];
  }
  return [v.length, true];
}

/** The quick check that suits an array, if any does, by its first two elements. */
function skipFor(v: unknown[]): Skip | false {
  if (v.at !== Array.prototype.at) return false;
  keepGeneric();
  const first = read(v, 0);
  if (typeof first === "string") return skipStrings;
  if (Number.isInteger(first) && Number.isInteger(read(v, 1))) return skipIntegers;
  return (typeof first === "number" || isMissing(first)) && skipNumbers;
}
