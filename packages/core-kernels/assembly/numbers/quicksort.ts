import { partition } from "./partition";
import { medianOfThree } from "./pivot";
import { SMALL_BYTES, smallSort } from "./small-sort";

/** Sorts [lo, hi), which is short enough for bad pivots not to matter. */
export function quicksort<T>(lo: usize, hi: usize): void {
  while (hi - lo > SMALL_BYTES) {
    const pivot = medianOfThree<T>(lo, (hi - lo) / sizeof<T>());
    let mid = partition<T>(lo, hi, pivot);
    if (mid > lo) quicksort<T>(lo, mid);
    // The pivot is the least key, and all its copies can be dropped at once.
    else mid = pivot + 1 < pivot ? hi : partition<T>(lo, hi, pivot + 1);
    lo = mid;
  }
  smallSort<T>(lo, hi);
}
