import type { Comparator, Indexed } from "../types.js";
import { isLess, read, swap } from "./access.js";

/** Sorts a short range. Only swaps, so neither a comparator that throws nor a refused write loses anything. */
export function insertionSort<T>(v: Indexed<T>, lo: number, hi: number, compare: Comparator<T>): void {
  for (let i = lo + 1; i < hi; i++) {
    for (let at = i; at > lo && isLess(compare, read(v, at), read(v, at - 1)); at--) swap(v, at - 1, at);
  }
}
