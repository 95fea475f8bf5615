import type { Comparator, Indexed } from "../types.js";
import { isLess, read, swap } from "./access.js";
import { insertionSort } from "./insertion-sort.js";
import { partition } from "./partition.js";

/** A range this short is sorted: there is too little to sample. */
const SORT_LENGTH = 10;
/** Passes over the input that sampled pivots may take. A random median needs 1.5. */
const SAMPLED_PASSES = 4;

/**
 * Puts at `index` what a sort of the range would, with nothing greater before it and nothing smaller
 * after it. O(n) at worst. A comparator that throws loses nothing.
 */
export function quickselect<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  compare: Comparator<T>,
  index: number,
): void {
  const first = lo;
  let budget = SAMPLED_PASSES * (hi - lo);
  while (hi - lo > SORT_LENGTH) {
    const length = hi - lo;
    budget -= length;
    swap(v, lo, budget < 0 ? medianOfMedians(v, lo, hi, compare) : pivotBeside(v, lo, hi, compare, index));
    // Where v[lo - 1] is an earlier pivot, a pivot equal to it is the least value.
    const isLeast = lo > first && !isLess(compare, read(v, lo - 1), read(v, lo));
    const equalFrom = isLeast ? lo : partition(v, lo, hi, compare, false);
    if (index < equalFrom) hi = equalFrom;
    else lo = 1 + (isLeast || budget < 0 ? partition(v, equalFrom, hi, compare, true) : equalFrom);
    // A median of medians drops at least a fifth. If not, the comparator is inconsistent: no answer is right.
    if (index < lo || (budget < 0 && hi - lo > 0.8 * length)) return;
  }
  insertionSort(v, lo, hi, compare);
}

/** Floyd and Rivest's pivot: most likely just past `index`, on the side with more to drop. */
function pivotBeside<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  compare: Comparator<T>,
  index: number,
): number {
  const length = hi - lo;
  const size = Math.ceil(Math.cbrt(length * length) / 2);
  const stride = Math.floor(length / size);
  // The i² term keeps a periodic input from lining up with the stride.
  for (let i = 1; i < size; i++) swap(v, lo + i, lo + i * stride + ((i * i) % stride));
  const share = (index - lo) / length;
  const margin = (2 - 4 * share) * Math.sqrt(size * share * (1 - share));
  const pivot = lo + Math.min(size - 1, Math.max(0, Math.floor(size * share + 2 * margin)));
  quickselect(v, lo, lo + size, compare, pivot);
  return pivot;
}

/** The pivot of Blum, Floyd, Pratt, Rivest and Tarjan, which is never near either end. */
function medianOfMedians<T>(v: Indexed<T>, lo: number, hi: number, compare: Comparator<T>): number {
  let end = lo;
  for (let group = lo; group + 5 <= hi; group += 5) {
    insertionSort(v, group, group + 5, compare);
    swap(v, end++, group + 2);
  }
  const pivot = lo + ((end - lo) >>> 1);
  quickselect(v, lo, end, compare, pivot);
  return pivot;
}
