import type { Comparator, Indexed } from "../types.js";
import { isLess, read, swap } from "./access.js";

/** O(n log n) on any input. Only swaps, so a comparator that throws loses nothing. */
export function heapsort<T>(v: Indexed<T>, lo: number, hi: number, compare: Comparator<T>): void {
  const length = hi - lo;
  // The first length / 2 steps build the heap, and the others each take out its top.
  for (let step = length + (length >>> 1) - 1; step > 0; step--) {
    const size = Math.min(step, length);
    let node = step - size;
    if (step < length) swap(v, lo, lo + step);
    for (let child = 2 * node + 1; child < size; child = 2 * node + 1) {
      if (child + 1 < size) child += +isLess(compare, read(v, lo + child), read(v, lo + child + 1));
      if (!isLess(compare, read(v, lo + node), read(v, lo + child))) break;
      swap(v, lo + node, lo + child);
      node = child;
    }
  }
}
