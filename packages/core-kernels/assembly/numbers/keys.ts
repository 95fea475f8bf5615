// Maps every kind of number, in any order, one to one onto signed integers in ascending order.
// The other kernels then need only two element types, i32 and i64.

import { DESCENDING, FLOAT, NAN_FIRST, UNSIGNED } from "../flags";

/** The bits to invert in a negative float, whose magnitude runs against its order. */
let fold = i32x4.splat(0);
let flip = i32x4.splat(0);
/** NaNs lie beyond both infinities. Adding this wraps those at one end around to the other. */
let rotate = i32x4.splat(0);

export function configure<T>(flags: i32): void {
  const signBit = <T>((<u64>1) << (sizeof<T>() * 8 - 1));
  const nans = flags & FLOAT ? <T>(((<u64>1) << (sizeof<T>() === 8 ? 52 : 23)) - 1) : <T>0;
  fold = v128.splat<T>(flags & FLOAT ? ~signBit : 0);
  flip = v128.splat<T>((flags & UNSIGNED ? signBit : <T>0) ^ (flags & DESCENDING ? <T>-1 : <T>0));
  rotate = v128.splat<T>(flags & NAN_FIRST ? nans : -nans);
}

/** Upward, numbers without a sign bit are their own keys. Sparing them the coding takes about 7% off a sort. */
export function needsCoding<T>(flags: i32, lo: usize, hi: usize): bool {
  if (flags & (DESCENDING | NAN_FIRST)) return true;
  if (!(flags & (FLOAT | UNSIGNED))) return false;
  let at = lo;
  while (at + 32 <= hi && !v128.bitmask<T>(v128.or(v128.load(at), v128.load(at, 16)))) at += 32;
  while (at < hi && load<T>(at) >= 0) at += sizeof<T>();
  return at < hi;
}

function foldNegatives<T>(x: v128, bits: v128): v128 {
  return v128.xor(x, v128.and(v128.lt<T>(x, i32x4.splat(0)), bits));
}

export function encode<T>(lo: usize, hi: usize): void {
  for (let at = lo; at < hi; at += 16) {
    v128.store(at, v128.add<T>(v128.xor(foldNegatives<T>(v128.load(at), fold), flip), rotate));
  }
}

export function decode<T>(lo: usize, hi: usize): void {
  for (let at = lo; at < hi; at += 16) {
    v128.store(at, foldNegatives<T>(v128.xor(v128.sub<T>(v128.load(at), rotate), flip), fold));
  }
}
