// The unstable sorts: of a range by a comparator, and of a whole array in natural order.

import * as accelerators from "../accelerators/index.js";
import { isTyped } from "../arrays/kinds.js";
import { borrow, withScratch } from "../arrays/scratch.js";
import { snapshotAll } from "../arrays/snapshot.js";
import { writeBack } from "../arrays/write-back.js";
import { itself } from "../order/levels.js";
import type { CheckedOrder } from "../order/options.js";
import { sortTyped } from "../sort/numbers.js";
import { sortRange } from "../sort/pdqsort.js";
import type { Comparator, Indexed, Slice } from "../types.js";
import { inPlace, type Work } from "./in-place.js";
import { sortByLevels } from "./key-sort.js";

const sortAll: Work = (array, lo, hi, _start, _end, compare) => {
  if (!accelerators.sortByComparator(array, lo, hi, compare)) sortRange(array, lo, hi, compare);
};

/** Sorts `v[lo..hi)` of a checked array. */
export function sortRangeBy(v: Indexed, lo: number, hi: number, compare: Comparator<unknown>): void {
  inPlace(sortAll, v, lo, hi, lo, hi, compare);
}

/** Sorts a checked array. Of all ties, only -0 and 0 may change places. */
export function sortNaturally(v: Slice, order: CheckedOrder): void {
  if (v.length < 2 || accelerators.sortNumbers(v, order)) return;
  if (isTyped(v)) sortTyped(v, order);
  else if (!withScratch(() => sortIfNumbers(v as unknown[], order)))
    sortByLevels(v, [{ key: itself, order }]);
}

function sortIfNumbers(v: unknown[], order: CheckedOrder): boolean {
  if (typeof v[0] !== "number") return false;
  const before = snapshotAll(v);
  const numbers = borrow(Float64Array, before.length);
  for (let i = 0; i < before.length; i++) {
    const item = before[i];
    if (typeof item !== "number" || Object.is(item, -0)) return false;
    numbers[i] = item;
  }
  sortTyped(numbers, order);
  writeBack(v, 0, before, numbers);
  return true;
}
