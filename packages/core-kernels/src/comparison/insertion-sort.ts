import type { Indexed } from "../arrays/slice.js";
import type { Comparator } from "../types.js";
import { read, write } from "./access.js";
import { isLess } from "./is-less.js";

/** Sorts a short range. A comparator that throws loses nothing. */
export function insertionSort<T>(v: Indexed<T>, lo: number, hi: number, compare: Comparator<T>): void {
  for (let i = lo + 1; i < hi; i++) {
    const item = read(v, i);
    let gap = i;
    try {
      for (; gap > lo; gap--) {
        const before = read(v, gap - 1);
        if (!isLess(compare, item, before)) break;
        write(v, gap, before);
      }
    } finally {
      write(v, gap, item);
    }
  }
}
