// The selections. Each puts into the non-empty `[start, end)` what a sort would, and partitions the array around it.

import * as accelerators from "../accelerators/index.js";
import { isTyped } from "../arrays/kinds.js";
import { snapshotRange } from "../arrays/snapshot.js";
import { writeBack } from "../arrays/write-back.js";
import { checkArrayLength } from "../checks.js";
import { checkSortable, compareInOrder } from "../order/natural.js";
import type { CheckedOrder } from "../order/options.js";
import { arrangeTyped } from "../sort/numbers.js";
import { selectRange } from "../sort/partial-sort.js";
import { sortRange } from "../sort/pdqsort.js";
import { quickselect } from "../sort/quickselect.js";
import type { Comparator, Indexed, Slice } from "../types.js";
import { inPlace, type Work } from "./in-place.js";

/** Selects `index` within `v[lo..hi)` of a checked array. */
export function selectInRange(
  v: Indexed,
  lo: number,
  hi: number,
  compare: Comparator<unknown>,
  index: number,
): void {
  inPlace(selectOne, v, lo, hi, index, index + 1, compare);
}

const selectOne: Work = (array, lo, hi, index, _end, compare) => {
  if (!accelerators.selectByComparator(array, lo, hi, compare, index))
    quickselect(array, lo, hi, compare, index);
};

/** Selects `[start, end)` of a checked array by a comparator. */
export function arrangeBy(v: Indexed, start: number, end: number, compare: Comparator<unknown>): void {
  inPlace(selectAndQuicksort, v, 0, v.length, start, end, compare);
}

const selectAndQuicksort: Work = (array, lo, hi, start, end, compare) => {
  if (!accelerators.arrangeBy(array, start, end, compare))
    selectRange(array, lo, hi, start, end, compare, sortRange);
};

/** Selects `[start, end)` of a checked array in natural order. */
export function arrange(v: Slice, start: number, end: number, order: CheckedOrder): void {
  const { length } = v;
  if (length < 2 || accelerators.selectNumbers(v, start, end, order)) return;
  if (isTyped(v) && typeof v[0] === "number") arrangeTyped(v, start, end, order);
  else {
    checkElements(v, order);
    inPlace(selectAndSortNatively, v, 0, length, start, end, (a, b) => compareInOrder(a, b, order));
  }
}

/** Finds an element outside natural order before the first write. */
function checkElements(v: Indexed, order: CheckedOrder): void {
  checkArrayLength(v.length);
  for (let i = 0; i < v.length; i++) if (typeof v[i] !== "number") checkSortable(v[i], order);
}

const selectAndSortNatively: Work = (array, lo, hi, start, end, compare) =>
  selectRange(array, lo, hi, start, end, compare, sortNatively);

/** By the built-in sort, which adds no bytes. It sorts positions, since it would put `undefined` last in any order. */
function sortNatively(v: Indexed, lo: number, hi: number, compare: Comparator<unknown>): void {
  const part = snapshotRange(v, lo, hi);
  const positions = part.map((_item, i) => i).sort((i, j) => compare(part[i], part[j]) as number);
  writeBack(
    v,
    lo,
    part,
    positions.map((i) => part[i]),
  );
}
