import type { Comparator, Indexed } from "../types.js";
import { isLess, read, swap } from "./access.js";

/**
 * Hoare's partition around `v[lo]`. Smaller elements go before it, and with `equalLeft` equal ones too. Each element
 * is compared once and only swapped, so no comparator can lose one or push an index out of range.
 *
 * @returns The pivot's new index.
 */
export function partition<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  compare: Comparator<T>,
  equalLeft: boolean,
): number {
  const pivot = read(v, lo);
  let left = lo + 1;
  for (let right = hi - 1; ; swap(v, left++, right--)) {
    while (left <= right && goesLeft(read(v, left), pivot, compare, equalLeft)) left++;
    while (left < right && !goesLeft(read(v, right), pivot, compare, equalLeft)) right--;
    if (left >= right) break;
  }
  swap(v, lo, --left);
  return left;
}

function goesLeft<T>(item: T, pivot: T, compare: Comparator<T>, equalLeft: boolean): boolean {
  return isLess(compare, equalLeft ? pivot : item, equalLeft ? item : pivot) !== equalLeft;
}
