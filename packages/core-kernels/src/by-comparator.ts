// Whole calls by a comparator.
import * as accelerators from "./accelerators/index.js";
import { rejectFrozen } from "./arguments/errors.js";
import { checkNotKey } from "./arguments/habits.js";
import { checkArrayLength } from "./arguments/positions.js";
import type { Comparator, Indexed } from "./arguments/types.js";
import { checkSlice } from "./arrays/check-slice.js";
import { isFrozen, isTyped } from "./arrays/kinds.js";
import { isManaged } from "./arrays/managed.js";
import { asAnyValues, snapshotRange } from "./arrays/snapshot.js";
import { writeBack } from "./arrays/write-back.js";
import { isArranged, partialSort } from "./plain/partial-sort.js";
import { pdqsort } from "./plain/pdqsort.js";
import { quickselect } from "./plain/quickselect.js";
import { stableSort } from "./plain/stable-sort.js";

type Compare = Comparator<unknown>;

/** Arranges `[start, end)` within `array[lo..hi)`, which is a writable plain array. */
export type Work = (
  array: Indexed,
  lo: number,
  hi: number,
  start: number,
  end: number,
  compare: Compare,
) => void;

/** Does `work` on any kind of array: a typed or managed one through a copy, and a frozen one only if it need not change. */
export function inPlace(
  work: Work,
  v: Indexed,
  lo: number,
  hi: number,
  start: number,
  end: number,
  compare: Compare,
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
const inPlaceBy: typeof inPlace = (work, v, lo, hi, start, end, compare) => {
  if (hi - lo < 2) return;
  checkArrayLength(hi - lo);
  if (compare.length === 1) checkNotKey(compare, v[lo], v[lo + 1]);
  inPlace(work, v, lo, hi, start, end, compare);
};

const sortAll: Work = (array, lo, hi, _start, _end, compare) => {
  if (!accelerators.sortBy(array, lo, hi, compare)) pdqsort(array, lo, hi, compare);
};

const selectOne: Work = (array, lo, hi, index, _end, compare) => {
  if (!accelerators.selectBy(array, lo, hi, compare, index)) quickselect(array, lo, hi, compare, index);
};

const sortPart: Work = (array, lo, hi, start, end, compare) => {
  if (!accelerators.arrangeBy(array, start, end, compare))
    partialSort(array, lo, hi, start, end, compare, pdqsort);
};

/** Sorts `v[lo..hi)` of a checked array. */
export function sortBy(v: Indexed, lo: number, hi: number, compare: Compare): void {
  inPlaceBy(sortAll, v, lo, hi, lo, hi, compare);
}

/** Selects `index` within `v[lo..hi)` of a checked array. */
export function selectBy(v: Indexed, lo: number, hi: number, compare: Compare, index: number): void {
  inPlaceBy(selectOne, v, lo, hi, index, index + 1, compare);
}

/** Puts into the non-empty `[start, end)` what a sort by `compare` would, and partitions `v` around it. */
export function arrangeBy(v: Indexed, start: number, end: number, compare: Compare): void {
  const array = checkSlice(v);
  inPlaceBy(sortPart, array, 0, array.length, start, end, compare);
}

/**
 * Sorts a private array stably, and returns it. If `compare` throws, that array is spoilt.
 *
 * @param given - The caller's own comparator, if `compare` wraps it.
 */
export function stablySortedBy<T>(items: T[], compare: Comparator<T>, given: unknown = compare): T[] {
  if (!accelerators.stableSort(asAnyValues(items), compare, given)) stableSort(items, compare);
  return items;
}
