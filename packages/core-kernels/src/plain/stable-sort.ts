// The stable sort by a comparator, of a private array. A comparator that throws leaves that array spoilt.
import { checkResult } from "../arguments/inputs.js";
import type { Comparator } from "../arguments/types.js";

/** Up to this length, insertion costs less than merging. */
const SMALL_LENGTH = 8;

/** A merge sort. O(n log n) at worst, and O(n) on sorted and on strictly reversed input. */
export function stableSort<T>(v: T[], compare: Comparator<T>): void {
  let falling = 1;
  while (v.length > SMALL_LENGTH && falling < v.length && isLess(compare, v[falling], v[falling - 1]))
    falling++;
  if (falling === v.length) v.reverse();
  else sortRange(v, 0, v.length, compare, v.slice(0, v.length >> 1));
}

/** The twin of the one in access.ts, which meets the comparators of the unstable sorts and is not copied with this module. */
function isLess<T>(compare: Comparator<T>, a: T, b: T): boolean {
  const result = compare(a, b);
  return (typeof result === "number" ? result : checkResult(result)) < 0;
}

function sortRange<T>(v: T[], lo: number, hi: number, compare: Comparator<T>, spare: T[]): void {
  if (hi - lo <= SMALL_LENGTH) {
    for (let i = lo + 1; i < hi; i++) {
      const item = v[i];
      let at = i;
      for (; at > lo && isLess(compare, item, v[at - 1]); at--) v[at] = v[at - 1];
      v[at] = item;
    }
    return;
  }
  const mid = (lo + hi) >>> 1;
  sortRange(v, lo, mid, compare, spare);
  sortRange(v, mid, hi, compare, spare);
  if (!isLess(compare, v[mid], v[mid - 1])) return;
  const count = mid - lo;
  for (let i = 0; i < count; i++) spare[i] = v[lo + i];
  for (let left = 0, right = mid, to = lo; left < count; to++)
    v[to] = right < hi && isLess(compare, v[right], spare[left]) ? v[right++] : spare[left++];
}
