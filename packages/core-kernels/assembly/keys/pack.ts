import { DESCENDING, FLOAT, NAN_FIRST, UNSIGNED } from "../flags";
import { count, spare, words } from "./layout";

/**
 * Appends `bits` bits to each word, or with `isFirst` starts the words with them. They order as the 32-bit lane at
 * `spare` does, whose value fits so many bits.
 */
export function pack(flags: i32, bits: i32, isFirst: bool): void {
  const flip = i32x4.splat(flags & DESCENDING ? -1 : 0);
  const half = i32x4.splat(flags & UNSIGNED ? 0 : 1 << (bits - 1));
  const mask = i32x4.splat(-1 >>> (32 - bits));
  const nan = i32x4.splat(flags & NAN_FIRST ? i32.MIN_VALUE : i32.MAX_VALUE);
  const kept = i32x4.splat(isFirst ? 0 : -1);
  for (let i: usize = 0; i < count; i += 4) {
    const lanes = v128.load(spare + (i << 2));
    let codes = v128.xor(lanes, flip);
    if (flags & FLOAT) {
      // Negating the magnitude, unlike inverting it, makes the zeros tie.
      const sign = i32x4.shr_s(codes, 31);
      codes = v128.bitselect(nan, i32x4.sub(v128.xor(f32x4.abs(lanes), sign), sign), f32x4.ne(lanes, lanes));
    }
    codes = v128.and(v128.xor(codes, half), mask);
    const at = words + (i << 3);
    v128.store(at, v128.or(v128.and(i64x2.shl(v128.load(at), bits), kept), i64x2.extend_low_i32x4_u(codes)));
    v128.store(
      at,
      v128.or(v128.and(i64x2.shl(v128.load(at, 16), bits), kept), i64x2.extend_high_i32x4_u(codes)),
      16,
    );
  }
}
