import { partition } from "./partition";
import { radixSort } from "./radix-sort";
import { SMALL_BYTES, smallSort } from "./small-sort";

/** From this many elements on, a radix sort earns back the cost of its histograms. */
const RADIX_MIN: usize = 256;
/** Below this many elements a sample costs more than its better pivot saves. */
const SAMPLE_MIN: usize = 512;
/** Partitions in a row after which the pivots count as bad and the radix sort takes over. */
const MAX_ROUNDS = 16;

/**
 * Puts into [start, end) what a sort of [lo, hi) would, with the smaller keys before and the greater
 * ones after. That makes it a sort, a partial sort and a selection in one. `spare` is scratch for `radixSort`.
 */
export function quicksort<T>(lo: usize, hi: usize, start: usize, end: usize, spare: usize): void {
  // No key in [lo, hi) is below `floor`, so a pivot equal to it is the least key.
  let floor = <T>((<u64>1) << (sizeof<T>() * 8 - 1));
  for (let round = 0; ; round++) {
    start = max(start, lo);
    end = min(end, hi);
    if (start >= end) return;
    const count = (hi - lo) / sizeof<T>();
    const narrow = end - start < (hi - lo) >> 1;
    if (hi - lo <= SMALL_BYTES) {
      smallSort<T>(lo, hi);
      return;
    }
    if (round === MAX_ROUNDS || (count >= RADIX_MIN && !narrow)) {
      radixSort<T>(lo, hi, spare);
      return;
    }

    const pivot =
      narrow && count >= SAMPLE_MIN ? pivotBeside<T>(lo, hi, start, end, spare) : medianOfThree<T>(lo, count);
    const dropEqual = pivot === floor;
    if (dropEqual && pivot + 1 < pivot) return;
    const bound = pivot + <T>dropEqual;
    const mid = partition<T>(lo, hi, bound);
    if (!dropEqual && mid >= end) {
      hi = mid;
    } else {
      if (!dropEqual) quicksort<T>(lo, mid, start, end, spare);
      lo = mid;
      floor = bound;
    }
  }
}

let seed: u32 = 1;

/** Scattered picks keep a regular pattern in the input from lining up with the samples. */
function pick(count: usize): usize {
  seed = seed * 1664525 + 1013904223;
  return <usize>((<u64>seed * count) >> 32);
}

function medianOfThree<T>(lo: usize, count: usize): T {
  const a = load<T>(lo + pick(count) * sizeof<T>());
  const b = load<T>(lo + pick(count) * sizeof<T>());
  const c = load<T>(lo + pick(count) * sizeof<T>());
  return max(min(a, b), min(max(a, b), c));
}

/** Floyd and Rivest's pivot: most likely just outside the wanted range, on the side with more to drop. */
function pivotBeside<T>(lo: usize, hi: usize, start: usize, end: usize, spare: usize): T {
  const count = (hi - lo) / sizeof<T>();
  const size = <usize>(2 * sqrt(<f64>count));
  for (let i: usize = 0; i < size; i++) {
    const to = lo + i * sizeof<T>();
    const from = lo + pick(count) * sizeof<T>();
    const key = load<T>(from);
    store<T>(from, load<T>(to));
    store<T>(to, key);
  }
  const dropLeft = start - lo > hi - end;
  const share = <f64>((dropLeft ? start : end) - lo) / <f64>(hi - lo);
  const margin = 2 * sqrt(<f64>size * share * (1 - share)) + 1;
  const rank = <usize>(<f64>size * share + (dropLeft ? -margin : margin));
  const at = lo + min(rank, size - 1) * sizeof<T>();
  quicksort<T>(lo, lo + size * sizeof<T>(), at, at + sizeof<T>(), spare);
  return load<T>(at);
}
