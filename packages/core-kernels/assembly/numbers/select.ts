import { partition } from "./partition";
import { pick } from "./pivot";
import { sort } from "./radix-sort";

/** Below this many elements, a sample costs more than sorting them all. */
const SAMPLE_MIN: usize = 128;
/** Partitions in a row after which the pivots count as bad, and the radix sort takes over. */
const MAX_ROUNDS = 16;

/**
 * Puts into [start, end) what a sort of [lo, hi) would, with the smaller keys before and the greater
 * ones after. That makes it a sort, a partial sort and a selection in one. `spare` is scratch for `sort`.
 */
export function selectRange<T>(lo: usize, hi: usize, start: usize, end: usize, spare: usize): void {
  // No key in [lo, hi) is below `floor`, so a pivot equal to it is the least key.
  let floor = <T>((<u64>1) << (sizeof<T>() * 8 - 1));
  for (let round = 0; ; round++) {
    start = max(start, lo);
    end = min(end, hi);
    if (start >= end) return;
    if (round === MAX_ROUNDS || hi - lo < SAMPLE_MIN * sizeof<T>() || end - start >= (hi - lo) >> 1) {
      sort<T>(lo, hi, spare);
      return;
    }

    const pivot = pivotBeside<T>(lo, hi, start, end, spare);
    const dropEqual = pivot === floor;
    if (dropEqual && pivot + 1 < pivot) return;
    const bound = pivot + <T>dropEqual;
    const mid = partition<T>(lo, hi, bound);
    if (!dropEqual && mid >= end) {
      hi = mid;
    } else {
      if (!dropEqual) selectRange<T>(lo, mid, start, end, spare);
      lo = mid;
      floor = bound;
    }
  }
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
  const index = <usize>(<f64>size * share + (dropLeft ? -margin : margin));
  const at = lo + min(index, size - 1) * sizeof<T>();
  selectRange<T>(lo, lo + size * sizeof<T>(), at, at + sizeof<T>(), spare);
  return load<T>(at);
}
