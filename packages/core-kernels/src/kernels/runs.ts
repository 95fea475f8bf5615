import type { Comparator, Indexed } from "../arguments/types.js";
import { read, swap } from "./access.js";
import { isLess } from "./is-less.js";

/** Whether the range never falls or, with `falling` 1, never rises. Moves nothing. */
export function isRun<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  compare: Comparator<T>,
  falling: 0 | 1,
): boolean {
  for (let i = lo + 1; i < hi; i++) {
    if (isLess(compare, read(v, i - falling), read(v, i - 1 + falling))) return false;
  }
  return true;
}

/** If the range is one run, in either direction, leaves it sorted and returns true. */
export function sortIfRun<T>(v: Indexed<T>, lo: number, hi: number, compare: Comparator<T>): boolean {
  if (isRun(v, lo, hi, compare, 0)) return true;
  if (!isRun(v, lo, hi, compare, 1)) return false;
  for (let i = lo, j = hi - 1; i < j; i++, j--) swap(v, i, j);
  return true;
}
