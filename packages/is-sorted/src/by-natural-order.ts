// A quick check passes what is plainly in order, and the exact one decides whatever that leaves.
import {
  checkIterable,
  checkOrder,
  isMissing,
  isTyped,
  itself,
  keepGeneric,
  type Lanes,
  read,
} from "@x/core-kernels/internal";
import { partialOrder } from "./by-key.js";
import { checkStrict, isInOrder, type Prefix, sortedPrefix } from "./prefix.js";
import { lanesInOrder, MAX_LANES } from "./simd.js";
import { skipNumbers as skipIntegers } from "./skip.js" with { copy: "integers" };
import { type Skip, skipNumbers, skipStrings } from "./skip.js";
import type { CheckOrder } from "./types.js";

type Compare = (a: unknown, b: unknown) => number;

/** Blocks of a typed array double from this length on, so that an early fault is found early. */
const FIRST_BLOCK = 64;

export function naturalPrefix(items: Iterable<unknown>, options?: CheckOrder): Prefix {
  checkIterable(items);
  const order = checkOrder(options);
  const strict = checkStrict(options);
  const compare = partialOrder(order);
  if (isTyped(items)) return typedPrefix(items, compare, order.descending, strict);
  const skip = Array.isArray(items) && skipFor(items);
  if (!skip) return sortedPrefix(items, itself, compare, strict);

  for (let i = 1; ; i++) {
    i = skip(items, i, order.descending, strict);
    if (i >= items.length) return [items.length, true];
    if (!isInOrder(compare(read(items, i - 1), read(items, i)), strict)) return [i, false];
  }
}

function typedPrefix(v: Lanes, compare: Compare, descending: boolean, strict: boolean): Prefix {
  for (
    let from = 0, size = FIRST_BLOCK;
    from + 1 < v.length;
    from += size, size = Math.min(2 * size, MAX_LANES)
  ) {
    const block = v.subarray(from, from + size + 1);
    if (block.length > FIRST_BLOCK + 1 && lanesInOrder(block, descending, strict)) continue;
    const [length, whole] = sortedPrefix(block as Int32Array, itself, compare, strict);
    if (!whole) return [from + length, false];
  }
  return [v.length, true];
}

/** The quick check that suits an array, if any does, by its first two elements. */
function skipFor(v: unknown[]): Skip | false {
  keepGeneric();
  const first = read(v, 0);
  if (typeof first === "string") return skipStrings;
  if (Number.isInteger(first) && Number.isInteger(read(v, 1))) return skipIntegers;
  return (typeof first === "number" || isMissing(first)) && skipNumbers;
}
