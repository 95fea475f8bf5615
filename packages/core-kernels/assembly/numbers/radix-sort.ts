import { collect, distribute } from "./distribute";
import { BUCKET_ENDS, COUNTS } from "./layout";
import { quicksort } from "./quicksort";
import { endOfRun } from "./runs";
import { scatter } from "./scatter";
import { transpose } from "./transpose";

/** From this many elements on, a radix sort earns back the cost of its histograms. */
const RADIX_MIN: usize = 256;
/** Up to this size, a range is near enough in cache to be finished in two passes. */
const CACHED_BYTES: usize = 1 << 18;
/** A larger one is first split into buckets of about 2 ** this many bytes, which fit the first level. */
const BUCKET_BITS = 13;
/** With fewer buckets, writes to the same one wait for each other. With more, their blocks leave the cache. */
const MIN_SPLIT_BITS = 7;
const MAX_SPLIT_BITS = 10;
/** The widest digit of two passes, whose counters fit the first level; and of a bucket's single pass. */
const MAX_DIGIT_BITS = 11;
const MAX_BUCKET_BITS = 14;
/** With 32 to 64 values for each key, evenly spread keys rarely tie. */
const EXTRA_BITS = 5;

/** The top of the stack of bucket ends. Every split uses up bits of the key, which bounds it. */
let top = BUCKET_ENDS;

/** Sorts [lo, hi), with the scratch of `radixSort` at `spare`. */
export function sort<T>(lo: usize, hi: usize, spare: usize): void {
  if (hi - lo < RADIX_MIN * sizeof<T>()) quicksort<T>(lo, hi);
  else radixSort<T>(lo, hi, spare);
}

/**
 * Sorts in linear time on any input, with as many bytes of scratch at `spare`. Past `CACHED_BYTES` it needs a 64th
 * more for links, an unused block for each bucket, and room to sort one bucket.
 */
function radixSort<T>(lo: usize, hi: usize, spare: usize): void {
  const bytes = hi - lo;
  let lows = v128.load(hi - 16);
  let highs = lows;
  for (let at = lo; at < hi - 16; at += 16) {
    const keys = v128.load(at);
    // A 64-bit minimum takes several steps, which would wait for each other.
    if (sizeof<T>() === 8 && !v128.any_true(v128.or(v128.lt<T>(keys, lows), v128.gt<T>(keys, highs))))
      continue;
    lows = sizeof<T>() === 4 ? i32x4.min_s(lows, keys) : v128.bitselect(keys, lows, i64x2.lt_s(keys, lows));
    highs =
      sizeof<T>() === 4 ? i32x4.max_s(highs, keys) : v128.bitselect(keys, highs, i64x2.gt_s(keys, highs));
  }
  v128.store(COUNTS, lows);
  v128.store(COUNTS, highs, 16);
  let least = load<T>(lo);
  let greatest = least;
  for (let at = COUNTS; at < COUNTS + 32; at += sizeof<T>()) {
    least = min(least, load<T>(at));
    greatest = max(greatest, load<T>(at));
  }
  const rangeBits = <i32>sizeof<T>() * 8 - <i32>clz<T>(greatest - least);
  const lengthBits = 32 - <i32>clz(bytes / sizeof<T>());

  if (rangeBits <= min(MAX_DIGIT_BITS, lengthBits)) {
    scatter<T>(lo, spare, bytes, least, 0, rangeBits);
    memory.copy(lo, spare, bytes);
  } else if (bytes > CACHED_BYTES) sortByBuckets<T>(lo, hi, spare, least, rangeBits);
  else {
    const bits = min(MAX_DIGIT_BITS, (min(rangeBits, lengthBits + EXTRA_BITS) + 1) >> 1);
    const shift = max(0, rangeBits - 2 * bits);
    scatter<T>(lo, spare, bytes, least, shift, bits);
    scatter<T>(spare, lo, bytes, least, shift + bits, bits);
    if (shift) sortTiedGroups<T>(lo, hi, spare, least, <T>shift);
  }
}

function sortByBuckets<T>(lo: usize, hi: usize, spare: usize, least: T, rangeBits: i32): void {
  const bits = min(MAX_SPLIT_BITS, max(MIN_SPLIT_BITS, 32 - <i32>clz(hi - lo) - BUCKET_BITS));
  const shift = rangeBits - bits;
  const ends = top;
  const free = distribute<T>(lo, hi, spare, least, shift, bits, ends);
  top += 4 << bits;
  // A bucket is sorted while it is in cache from being collected. A long one waits until the chains are done with.
  for (let slot = ends, from = lo; slot < top; slot += 4, least += (<T>1) << (<T>shift)) {
    const end = collect(load<usize>(slot), from);
    store<usize>(slot, end);
    if (end - from <= CACHED_BYTES) sortBucket<T>(from, end, free, least, shift);
    from = end;
  }
  for (let slot = ends; slot < top; slot += 4) {
    const end = load<usize>(slot);
    if (end - lo > CACHED_BYTES) radixSort<T>(lo, end, spare);
    lo = end;
  }
  top = ends;
}

/** The keys of a bucket mostly spread evenly over its narrow range, so one pass leaves only two or three that tie. */
function sortBucket<T>(lo: usize, hi: usize, spare: usize, least: T, rangeBits: i32): void {
  if (endOfRun<T>(lo, hi, false) === hi) return;
  const bits = min(min(MAX_BUCKET_BITS, rangeBits), 32 - <i32>clz((hi - lo) / (2 * sizeof<T>())));
  scatter<T>(lo, spare, hi - lo, least, rangeBits - bits, bits);
  transpose<T>(spare, lo, hi - lo, least);
  sortTiedGroups<T>(lo, hi, spare, least, <T>(rangeBits - bits));
}

/** Finishes a range that is sorted by all but the low `shift` bits of each key's distance from `least`. */
function sortTiedGroups<T>(lo: usize, hi: usize, spare: usize, least: T, shift: T): void {
  for (let at = endOfRun<T>(lo, hi, false); at < hi; at = endOfRun<T>(at, hi, false)) {
    const group = (load<T>(at) - least) >>> shift;
    let start = at;
    while (start > lo && (load<T>(start - sizeof<T>()) - least) >>> shift === group) start -= sizeof<T>();
    while (at < hi && (load<T>(at) - least) >>> shift === group) at += sizeof<T>();
    sort<T>(start, at, spare);
  }
}
