import type { Comparator, Indexed } from "../arguments/types.js";
import { read, swap } from "./access.js";
import { isLess } from "./is-less.js";

/** Comparisons per bit mask: as many as a small integer holds in every engine. */
const MASK_BITS = 30;

/**
 * Partitions around `v[lo]` and returns the pivot's new index. Smaller elements go before it, and with
 * `equalLeft` equal ones too.
 *
 * After BlockQuicksort (Edelkamp and Weiß): a block of results is collected as bits, without a branch,
 * and then only the misplaced elements move. Each element is compared once and only swapped, so no
 * comparator can lose one or push an index out of range.
 */
export function partition<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  compare: Comparator<T>,
  equalLeft: boolean,
): number {
  const pivot = read(v, lo);
  let left = lo + 1;
  let right = hi;
  // Bit b marks v[left - 1 - b], or v[right + b], as being on the wrong side.
  let leftStrays = 0;
  let rightStrays = 0;
  while (left < right) {
    // `| 0` keeps the counter of the hot loop out of floating point.
    const count = Math.min(right - left, MASK_BITS) | 0;
    if (leftStrays) {
      rightStrays = ~goRight(v, right - 1, -1, count, pivot, compare, equalLeft) & ((1 << count) - 1);
      right -= count;
    } else {
      leftStrays = goRight(v, left, 1, count, pivot, compare, equalLeft);
      left += count;
    }
    for (; leftStrays && rightStrays; leftStrays &= leftStrays - 1, rightStrays &= rightStrays - 1) {
      swap(v, left - 1 - lowestBit(leftStrays), right + lowestBit(rightStrays));
    }
  }
  // The sides have met. Strays remain on one of them, and the border moves past them.
  let border = left;
  for (; leftStrays; leftStrays &= leftStrays - 1) swap(v, left - 1 - lowestBit(leftStrays), --border);
  for (; rightStrays; rightStrays &= rightStrays - 1) swap(v, right + lowestBit(rightStrays), border++);
  swap(v, lo, --border);
  return border;
}

/** One bit for each of `count` elements from `i` on, the last one lowest: whether it belongs after the pivot. */
function goRight<T>(
  v: Indexed<T>,
  i: number,
  step: number,
  count: number,
  pivot: T,
  compare: Comparator<T>,
  equalLeft: boolean,
): number {
  let bits = 0;
  if (equalLeft) for (; count--; i += step) bits = (bits << 1) | +isLess(compare, pivot, read(v, i));
  else for (; count--; i += step) bits = (bits << 1) | +!isLess(compare, read(v, i), pivot);
  return bits;
}

/** The index of the lowest bit that is set. */
function lowestBit(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}
