import { distribute } from "./distribute";
import { BUCKET_ENDS, COUNTS } from "./layout";
import { quicksort } from "./quicksort";
import { endOfRun } from "./runs";
import { scatter } from "./scatter";

/** Up to this size, a range is near enough in cache to be finished in two passes. */
const CACHED_BYTES: usize = 1 << 19;
/** A larger one is first split into buckets of about 2 ** this many bytes, which fit the first level. */
const BUCKET_BITS = 14;
const MAX_SPLIT_BITS = 10;
/** The widest digit: 2,048 counters take 8 KiB. */
const MAX_DIGIT_BITS = 11;
/** With 32 to 64 values for each key, evenly spread keys rarely tie. */
const EXTRA_BITS = 5;

/** The top of the stack of bucket ends. Every split uses up bits of the key, which bounds it. */
let top = BUCKET_ENDS;

/** Sorts in linear time on any input, with as many bytes of scratch at `spare`, and a 32nd more. */
export function radixSort<T>(lo: usize, hi: usize, spare: usize): void {
  const bytes = hi - lo;
  let lows = v128.load(hi - 16);
  let highs = lows;
  for (let at = lo; at < hi - 16; at += 16) {
    const keys = v128.load(at);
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
  } else if (bytes > CACHED_BYTES) {
    const bits = min(MAX_SPLIT_BITS, 32 - <i32>clz(bytes) - BUCKET_BITS);
    const ends = top;
    distribute<T>(lo, hi, spare, least, rangeBits - bits, bits, ends);
    top += 4 << bits;
    for (let slot = ends; slot < top; slot += 4) {
      const end = load<usize>(slot);
      quicksort<T>(lo, end, lo, end, spare);
      lo = end;
    }
    top = ends;
  } else {
    const bits = min(MAX_DIGIT_BITS, (min(rangeBits, lengthBits + EXTRA_BITS) + 1) >> 1);
    const shift = max(0, rangeBits - 2 * bits);
    scatter<T>(lo, spare, bytes, least, shift, bits);
    scatter<T>(spare, lo, bytes, least, shift + bits, bits);
    if (shift) sortTiedGroups<T>(lo, hi, spare, least, <T>shift);
  }
}

/** Finishes a range that is sorted by all but the low `shift` bits of each key's distance from `least`. */
function sortTiedGroups<T>(lo: usize, hi: usize, spare: usize, least: T, shift: T): void {
  for (let at = endOfRun<T>(lo, hi, false); at < hi; at = endOfRun<T>(at, hi, false)) {
    const group = (load<T>(at) - least) >>> shift;
    let start = at;
    while (start > lo && (load<T>(start - sizeof<T>()) - least) >>> shift === group) start -= sizeof<T>();
    while (at < hi && (load<T>(at) - least) >>> shift === group) at += sizeof<T>();
    quicksort<T>(start, at, start, at, spare);
  }
}
