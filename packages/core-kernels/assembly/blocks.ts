// Kernels for one block of a long array that passes through memory. They compare the raw lanes, floats
// as floats, with the value at PIVOT. NaN is never before it.
import { DESCENDING, UNSIGNED } from "./keys";
import { DATA, PIVOT, SHUFFLES } from "./layout";

/** The bits to invert so that `<` on T is the wanted order. */
function flipOf<T>(flags: i32): v128 {
  const signBits = i64x2.splat(sizeof<T>() === 8 ? i64.MIN_VALUE : 0x8000000080000000);
  const unsigned = flags & UNSIGNED ? signBits : i32x4.splat(0);
  return flags & DESCENDING ? v128.xor(unsigned, isFloat<T>() ? signBits : i32x4.splat(-1)) : unsigned;
}

/** A bit for each 32-bit word of `lanes` that belongs to an element before the pivot. */
function before<T>(lanes: v128, flip: v128, pivots: v128): i32 {
  return i32x4.bitmask(v128.lt<T>(v128.xor(lanes, flip), pivots));
}

/** Copies the block to `out`, the elements before the pivot first. Returns how many bytes those take. */
export function split<T>(flags: i32, bytes: usize, out: usize): usize {
  const flip = flipOf<T>(flags);
  const pivots = v128.xor(v128.load_splat<T>(PIVOT), flip);
  let left = out;
  let right = out + bytes;
  for (let at: usize = 0; at < bytes; at += 16) {
    const lanes = v128.load(at, DATA);
    const mask = before<T>(lanes, flip, pivots);
    const moved = v128.swizzle(lanes, v128.load(mask << 4, SHUFFLES));
    const advance = (<usize>popcnt(mask)) << 2;
    right -= 16;
    v128.store(left, moved);
    v128.store(right, moved);
    left += advance;
    right += advance;
  }
  return left - out;
}

/** Lists at `out` the index of each 32-bit word of the elements before the pivot. Returns the list's bytes. */
export function scan<T>(flags: i32, bytes: usize, out: usize): usize {
  const flip = flipOf<T>(flags);
  const pivots = v128.xor(v128.load_splat<T>(PIVOT), flip);
  let to = out;
  for (let at: usize = 0; at < bytes; at += 32) {
    let mask =
      before<T>(v128.load(at, DATA), flip, pivots) | (before<T>(v128.load(at, DATA + 16), flip, pivots) << 4);
    for (; mask; mask &= mask - 1) {
      store<usize>(to, (at >> 2) + ctz(mask));
      to += 4;
    }
  }
  return to - out;
}
