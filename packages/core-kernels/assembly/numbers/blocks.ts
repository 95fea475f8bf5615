// Kernels for one block of a long array that passes through memory. They compare the raw lanes, floats
// as floats, with the value at PIVOT. NaN is never before it.
import { DESCENDING, FLOAT, UNSIGNED, WIDE } from "../flags";
import { DATA, PIVOT, SHUFFLES } from "./layout";

/** Runs `split`, or with `listOnly` `scan`, on a block of a multiple of 32 bytes. */
export function sift(flags: i32, bytes: usize, out: usize, listOnly: bool): usize {
  const signBits: i64 = flags & WIDE ? i64.MIN_VALUE : 0x8000000080000000;
  const reversal: i64 = flags & FLOAT ? signBits : -1;
  // The bits to invert so that `<` on the lanes is the wanted order.
  const flip = i64x2.splat((flags & UNSIGNED ? signBits : 0) ^ (flags & DESCENDING ? reversal : 0));
  const pivots = v128.xor(flags & WIDE ? v128.load64_splat(PIVOT) : v128.load32_splat(PIVOT), flip);
  if (flags & FLOAT)
    return flags & WIDE
      ? siftAs<f64>(flip, pivots, bytes, out, listOnly)
      : siftAs<f32>(flip, pivots, bytes, out, listOnly);
  return flags & WIDE
    ? siftAs<i64>(flip, pivots, bytes, out, listOnly)
    : siftAs<i32>(flip, pivots, bytes, out, listOnly);
}

function siftAs<T>(flip: v128, pivots: v128, bytes: usize, out: usize, listOnly: bool): usize {
  return listOnly ? scan<T>(flip, pivots, bytes, out) : split<T>(flip, pivots, bytes, out);
}

/** Which of the lanes from `at` on are before the pivot. */
function before<T>(at: usize, flip: v128, pivots: v128): v128 {
  return v128.lt<T>(v128.xor(v128.load(at, DATA), flip), pivots);
}

/** The vector from `at` on, with the words that `mask` marks first. */
function toFront(at: usize, mask: i32): v128 {
  return v128.swizzle(v128.load(at, DATA), v128.load(mask << 4, SHUFFLES));
}

/** Copies the block to `out`, the elements before the pivot first. Returns how many bytes those take. */
function split<T>(flip: v128, pivots: v128, bytes: usize, out: usize): usize {
  let left = out;
  let right = out + bytes;
  // Two vectors a turn take about 4% off a selection.
  for (let at: usize = 0; at < bytes; at += 32) {
    const firstMask = i32x4.bitmask(before<T>(at, flip, pivots));
    const secondMask = i32x4.bitmask(before<T>(at + 16, flip, pivots));
    const first = toFront(at, firstMask);
    const second = toFront(at + 16, secondMask);
    v128.store(left, first);
    v128.store(right - 16, first);
    left += popcnt(firstMask) << 2;
    right += (popcnt(firstMask) << 2) - 32;
    v128.store(left, second);
    v128.store(right, second);
    left += popcnt(secondMask) << 2;
    right += popcnt(secondMask) << 2;
  }
  return left - out;
}

/**
 * Lists at `out` the index of each 32-bit word of the elements before the pivot, and returns the list's
 * bytes. It may go on for some words past the block.
 */
function scan<T>(flip: v128, pivots: v128, bytes: usize, out: usize): usize {
  let to = out;
  for (let at: usize = 0; at < bytes; at += 64) {
    const first = i16x8.narrow_i32x4_s(before<T>(at, flip, pivots), before<T>(at + 16, flip, pivots));
    const second = i16x8.narrow_i32x4_s(before<T>(at + 32, flip, pivots), before<T>(at + 48, flip, pivots));
    for (let mask = i8x16.bitmask(i8x16.narrow_i16x8_s(first, second)); mask; mask &= mask - 1) {
      store<usize>(to, (at >> 2) + ctz(mask));
      to += 4;
    }
  }
  return to - out;
}
