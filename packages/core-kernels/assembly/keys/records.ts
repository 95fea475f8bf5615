// Sorts records as 64-bit integers. Positions rise within a group of ties, so that is a stable sort by digit.
import { COUNTS, records, spare } from "./layout";

/** 2,048 write positions still fit the first two cache levels. */
export const MAX_DIGIT_BITS = 11;
const MAX_PASSES = 3;
/** A single pass may be wider, where that saves a second one. */
const MAX_SINGLE_BITS = 13;
/** Up to this many records, insertion is cheaper than clearing and summing histograms. */
const INSERTION_LENGTH: usize = 32;

/** More buckets than records would cost more to clear and sum than they save. */
function digitBitsFor(length: usize): i32 {
  return min(MAX_DIGIT_BITS, 32 - <i32>clz(length));
}

/** How long a digit to give each of `length` records. */
export function bitsWorthSorting(length: usize): i32 {
  return length <= INSERTION_LENGTH ? 32 : min(32, MAX_PASSES * digitBitsFor(length));
}

/** Sorts the records between two addresses, whose digits are below `2 ** bits`. */
export function sortRecords(lo: usize, hi: usize, bits: i32): void {
  if (hi - lo <= 8 * INSERTION_LENGTH) insertionSort(lo, hi);
  else radixSort(lo, hi, bits);
}

function insertionSort(lo: usize, hi: usize): void {
  for (let at = lo + 8; at < hi; at += 8) {
    const record = load<u64>(at);
    let gap = at;
    for (; gap > lo && load<u64>(gap - 8) > record; gap -= 8) store<u64>(gap, load<u64>(gap - 8));
    store<u64>(gap, record);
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
