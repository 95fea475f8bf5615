// Lets an algorithm that compares and swaps work on any kind of array.

import { isFrozen, isTyped } from "../arrays/kinds.js";
import { isManaged } from "../arrays/managed.js";
import { snapshotRange } from "../arrays/snapshot.js";
import { writeBack } from "../arrays/write-back.js";
import { checkArrayLength, rejectFrozen } from "../checks.js";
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
  if (hi - lo < 2) return;
  checkArrayLength(hi - lo);
  if (isFrozen(v)) {
    if (!isArranged(v, lo, hi, start, end, compare)) rejectFrozen(v);
  } else if (isTyped(v) || isManaged(v)) {
    const before = snapshotRange(v, lo, hi);
    const after = before.slice();
    work(after, 0, hi - lo, start - lo, end - lo, compare);
    writeBack(v, lo, before, after);
  } else work(v, lo, hi, start, end, compare);
}
