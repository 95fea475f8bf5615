// Sorts records as 64-bit integers. Positions rise within a group of ties, so that is a stable sort by digit.
import { COUNTS, records, spare } from "./layout";

/** 2,048 write positions still fit the first two cache levels. */
export const MAX_DIGIT_BITS = 11;
const MAX_PASSES = 3;
/** A single pass may be wider, where that saves a second one. */
const MAX_SINGLE_BITS = 13;
/** Up to this many records, comparing all pairs is cheaper than clearing and summing histograms. */
const SMALL_LENGTH: usize = 64;

/** More buckets than records would cost more to clear and sum than they save. */
function digitBitsFor(length: usize): i32 {
  return min(MAX_DIGIT_BITS, 32 - <i32>clz(length));
}

/** How long a digit to give each of `length` records. */
export function bitsWorthSorting(length: usize): i32 {
  return length <= SMALL_LENGTH ? 32 : min(32, MAX_PASSES * digitBitsFor(length));
}

/** Sorts the records between two addresses, whose digits are below `2 ** bits`. */
export function sortRecords(lo: usize, hi: usize, bits: i32): void {
  if (hi - lo <= 8 * SMALL_LENGTH) smallSort(lo, hi);
  else radixSort(lo, hi, bits);
}

/** Without a branch on the records, which all differ: the place of each is the number of those below it. */
function smallSort(lo: usize, hi: usize): void {
  const sign = i64x2.splat(i64.MIN_VALUE);
  const bytes = hi - lo;
  for (let at: usize = 0; at < bytes; at += 16) v128.store(at, v128.xor(v128.load(lo + at), sign), COUNTS);
  v128.store(bytes, i64x2.splat(i64.MAX_VALUE), COUNTS);
  for (let at: usize = 0; at < bytes; at += 8) {
    const record = v128.load64_splat(at, COUNTS);
    let below = i64x2.splat(0);
    for (let other: usize = 0; other < bytes; other += 16)
      below = i64x2.sub(below, i64x2.lt_s(v128.load(other, COUNTS), record));
    const place = <usize>(i64x2.extract_lane(below, 0) + i64x2.extract_lane(below, 1));
    store<i64>(lo + (place << 3), load<i64>(at, COUNTS) ^ i64.MIN_VALUE);
  }
}

function radixSort(lo: usize, hi: usize, bits: i32): void {
  const widest = digitBitsFor((hi - lo) >> 3);
  const isSingle = bits <= min(MAX_SINGLE_BITS, 29 - <i32>clz(hi - lo));
  const passes = isSingle ? 1 : (bits + widest - 1) / widest;
  const digitBits = (bits + passes - 1) / passes;
  let from = lo;
  let to = lo + spare - records;
  for (let shift = 0; shift < bits; shift += digitBits) {
    scatter(from, to, hi - lo, shift, (1 << digitBits) - 1);
    const written = to;
    to = from;
    from = written;
  }
  if (from !== lo) memory.copy(lo, from, hi - lo);
}

/** One stable counting pass, by the bits of each digit that `shift` and `mask` select. */
function scatter(from: usize, to: usize, bytes: usize, shift: i32, mask: u32): void {
  const stop = from + bytes;
  const lastSlot: usize = mask << 2;
  memory.fill(COUNTS, 0, lastSlot + 4);
  for (let at = from; at < stop; at += 8) {
    const slot = ((load<u32>(at, 4) >> shift) & mask) << 2;
    store<usize>(slot, load<usize>(slot, COUNTS) + 8, COUNTS);
  }
  for (let slot: usize = 0; slot <= lastSlot; slot += 4) {
    const size = load<usize>(slot, COUNTS);
    store<usize>(slot, to, COUNTS);
    to += size;
  }
  for (let at = from; at < stop; at += 8) {
    const record = load<u64>(at);
    const slot = ((<u32>(record >> 32) >> shift) & mask) << 2;
    const place = load<usize>(slot, COUNTS);
    store<usize>(slot, place + 8, COUNTS);
    store<u64>(place, record);
  }
}
