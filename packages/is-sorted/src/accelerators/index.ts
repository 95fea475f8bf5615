// The entry point to the accelerators. A quick check passes what is plainly in order, and the plain one decides whatever that
// leaves. Where there is no quick check, the entry point declines by returning `undefined`.
import {
  type CheckedOrder,
  isMissing,
  isPlainArray,
  isTyped,
  keepGeneric,
  type NumericArray,
  plainView,
  read,
} from "@x/core-kernels/internal";
import { comparePartially, isInOrder, type Prefix, prefixOfArray } from "../prefix.js";
import { hasSimd, skipLanes } from "./simd.js";
import { skipNumbers as skipIntegers } from "./skip.js" with { copy: "integers" };
import { type Skip, skipNumbers, skipStrings } from "./skip.js";

/** Typed arrays: below this length, copying a block costs what SIMD gains. */
const SIMD_LENGTH = 256;
/** Arrays: from this length on, it matters that the plain loop may let V8 convert one. */
const ARRAY_LENGTH = 8192;
/** Elements of a typed array that are checked one by one, before the quick check is tried again. */
const EXACT_LENGTH = 256;

export function sortedPrefix(
  items: Iterable<unknown>,
  order: CheckedOrder,
  strict: boolean,
): Prefix | undefined {
  const { length } = items as unknown[];
  if (!(length >= SIMD_LENGTH)) return undefined;
  if (isTyped(items)) return hasSimd() ? typedPrefix(plainView(items), order, strict) : undefined;
  return length >= ARRAY_LENGTH && isPlainArray(items) ? arrayPrefix(items, order, strict) : undefined;
}

function arrayPrefix(v: unknown[], order: CheckedOrder, strict: boolean): Prefix | undefined {
  const skip = skipFor(v);
  for (let i = 1; skip; i++) {
    i = skip(v, i, order.descending, strict);
    if (i >= v.length) return [v.length, true];
    if (!isInOrder(comparePartially(read(v, i - 1), read(v, i), order), strict)) return [i, false];
  }
  return undefined;
}

function typedPrefix(v: NumericArray, order: CheckedOrder, strict: boolean): Prefix {
  for (let from = 0; from < v.length; from += EXACT_LENGTH - 1) {
    from = skipLanes(v, from, order.descending, strict);
    const block = v.subarray(from, from + EXACT_LENGTH) as Int32Array;
    const [length, whole] = prefixOfArray(block, order, strict);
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
