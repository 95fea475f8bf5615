// Lets an algorithm that compares and swaps work on any kind of array.

import { isFrozen, isTyped } from "../arrays/kinds.js";
import { isManaged } from "../arrays/managed.js";
import { snapshotRange } from "../arrays/snapshot.js";
import { writeBack } from "../arrays/write-back.js";
import { checkArrayLength, rejectFrozen } from "../checks.js";
import { checkNotKey } from "../order/misuse.js";
import { isArranged } from "../sort/partial-sort.js";
import type { Comparator, Indexed } from "../types.js";

/** Arranges `[start, end)` within `array[lo..hi)`, which is a writable plain array. */
export type Work = (
  array: Indexed,
  lo: number,
  hi: number,
  start: number,
  end: number,
  compare: Comparator<unknown>,
) => void;

/** Does `work` on any kind of array: a typed or managed one through a copy, and a frozen one only if it need not change. */
export function inPlace(
  work: Work,
  v: Indexed,
  lo: number,
  hi: number,
  start: number,
  end: number,
  compare: Comparator<unknown>,
): void {
  if (isFrozen(v)) {
    if (!isArranged(v, lo, hi, start, end, compare)) rejectFrozen(v);
  } else if (isTyped(v) || isManaged(v)) {
    const before = snapshotRange(v, lo, hi);
    const after = before.slice();
    work(after, 0, hi - lo, start - lo, end - lo, compare);
    writeBack(v, lo, before, after);
  } else work(v, lo, hi, start, end, compare);
}

/** The same by a caller's comparator, which may be a key by mistake. */
export const inPlaceBy: typeof inPlace = (work, v, lo, hi, start, end, compare) => {
  if (hi - lo < 2) return;
  checkArrayLength(hi - lo);
  if (compare.length === 1) checkNotKey(compare, v[lo], v[lo + 1]);
  inPlace(work, v, lo, hi, start, end, compare);
};
