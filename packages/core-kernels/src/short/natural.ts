// Natural-order sorts of plain arrays for which setting up columns or SIMD would cost more than the sort.
import { keepGeneric, read, write } from "../arrays/generic-access.js";
import { isFrozen } from "../arrays/slice.js";
import { rearrange } from "../columns/permute.js";
import { looksPresorted } from "../presorted.js";
import { sortIfFewDistinct } from "./count-strings.js";

/** Up to this length, insertion beats the SIMD kernels with their copies. */
const INSERTION_LENGTH = 40;
/** Up to this length, the engine's sort of strings is as fast as a radix sort. */
const ENGINE_LENGTH = 256;

let scratch: Float64Array | undefined;

/** Sorts `v` upward and returns true, if it is such an array. */
export function sortIfShort(v: unknown[]): boolean {
  keepGeneric();
  const first = read(v, 0);
  return typeof first === "string"
    ? sortStrings(v as string[])
    : typeof first === "number" && v.length <= INSERTION_LENGTH && sortNumbers(v);
}

function stringBefore(strings: string[], i: number, j: number): boolean {
  return strings[i] < strings[j];
}

/**
 * The engine's default order for strings is ours, and its merge sort is at its best on long runs.
 * An array that holds a string is of the widest element kind, so reading it directly converts nothing.
 */
function sortStrings(v: string[]): boolean {
  const { length } = v;
  for (let i = 0; i < length; i++) if (typeof v[i] !== "string") return false;
  // Looking at the last pair too spares most input that is not one run from being followed far.
  const falling = stringBefore(v, length - 1, length - 2);
  let end = 1;
  while (end < length && stringBefore(v, end, end - 1) === falling) end++;
  if (end < length) {
    if (length > ENGINE_LENGTH && !looksPresorted(v, stringBefore, length)) return sortIfFewDistinct(v);
    rearrange(v, "sort");
  } else if (falling) rearrange(v, "reverse");
  return true;
}

function sortNumbers(v: unknown[]): boolean {
  const { length } = v;
  // Taken for the length of the call, since a proxy's trap may sort too.
  const numbers = scratch ?? new Float64Array(INSERTION_LENGTH);
  scratch = undefined;
  let falls = 0;
  let count = 0;
  for (; count < length; count++) {
    const value = read(v, count);
    if (typeof value !== "number" || Number.isNaN(value)) break;
    numbers[count] = value;
    if (count) falls += +(value < numbers[count - 1]);
  }
  const sorts = count === length && (!falls || falls === length - 1 || !isFrozen(v));
  if (sorts && falls === length - 1) rearrange(v, "reverse");
  else if (sorts && falls) {
    for (let i = 1; i < length; i++) {
      const value = numbers[i];
      let gap = i;
      for (; gap > 0 && value < numbers[gap - 1]; gap--) numbers[gap] = numbers[gap - 1];
      numbers[gap] = value;
    }
    // An integer goes back as one, so that it cannot widen an array of small integers.
    for (let i = 0; i < length; i++) {
      const value = numbers[i];
      if (Object.is(value | 0, value)) write(v, i, value | 0);
      else write(v, i, value);
    }
  }
  scratch = numbers;
  return sorts;
}
