import { checkIterable, checkOrder, isSlice, isTyped, itself } from "@x/core-kernels/internal";
import { partialOrder } from "./by-key.js";
import { checkStrict, type Prefix, sortedPrefix } from "./prefix.js";
import { lanesInOrder, MAX_LANES } from "./simd.js";
import type { CheckOrder } from "./types.js";

/** Blocks double from this length on, so that an early fault is found early. */
const FIRST_BLOCK = 64;
/** The longest slice of a plain array, which is still allocated as a young object. */
const MAX_SLICE = 4096;

export function naturalPrefix(items: Iterable<unknown>, options?: CheckOrder): Prefix {
  checkIterable(items);
  const order = checkOrder(options);
  const strict = checkStrict(options);
  const compare = partialOrder(order);
  // `slice` would call the constructor of a subclass, which may take other arguments.
  if (!isSlice(items) || !(isTyped(items) || items.constructor === Array))
    return sortedPrefix(items, itself, compare, strict);

  const maxBlock = isTyped(items) ? MAX_LANES : MAX_SLICE;
  // A quick check passes a block of plain numbers in order. Any other block gets the exact one.
  for (
    let from = 0, size = FIRST_BLOCK;
    from + 1 < items.length;
    from += size, size = Math.min(2 * size, maxBlock)
  ) {
    const end = from + size + 1;
    const block = isTyped(items) ? items.subarray(from, end) : (items as unknown[]).slice(from, end);
    if (
      isTyped(block)
        ? block.length > FIRST_BLOCK + 1 && lanesInOrder(block, order.descending, strict)
        : numbersInOrder(block, order.descending, strict)
    )
      continue;
    const [length, whole] = sortedPrefix(block as unknown[], itself, compare, strict);
    if (!whole) return [from + length, false];
  }
  return [items.length, true];
}

function numbersInOrder(block: unknown[], descending: boolean, strict: boolean): boolean {
  const sign = descending ? -1 : 1;
  let previous = -Infinity;
  for (let i = 0; i < block.length; i++) {
    const value = block[i];
    if (typeof value !== "number" || !(strict ? previous < sign * value : previous <= sign * value))
      return false;
    previous = sign * value;
  }
  return true;
}
