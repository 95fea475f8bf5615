// Chooses the copy of the comparison kernels that suits a caller's array.

import { rejectFrozen } from "../arguments/errors.js";
import { checkNotKey } from "../arguments/habits.js";
import { checkResult } from "../arguments/inputs.js";
import { checkArrayLength } from "../arguments/positions.js";
import type { Comparator, Indexed } from "../arguments/types.js";
import { read } from "../arrays/generic-access.js";
import { isFrozen, isTyped } from "../arrays/kinds.js";
import { isManaged } from "../arrays/managed.js";
import { open } from "../arrays/open.js";
import { reorderManaged } from "../arrays/reorder-managed.js";
import { snapshotRange } from "../arrays/snapshot.js";
import { isArranged } from "../kernels/is-arranged.js";
import { partialSort as partialSortGeneric } from "../kernels/partial-sort.js" with { copyFolder: "generic" };
import { partialSort as partialSortObjects } from "../kernels/partial-sort.js" with { copyFolder: "objects" };
import { quickselect as selectGeneric } from "../kernels/quickselect.js" with { copyFolder: "generic" };
import { quickselect as selectObjects } from "../kernels/quickselect.js" with { copyFolder: "objects" };
import { isRun, sortIfRun } from "../kernels/runs.js" with { copyFolder: "generic" };
import { chooseLoops } from "./choose-loops.js";
import { sampleSort } from "./sample-sort.js";
import { sortInWindows } from "./window.js";

type Compare = Comparator<unknown>;

/**
 * Lets `work` rearrange `v[lo..hi)`. It gets a plain array, the index in `v` of that array's first element, and
 * whether it may hold unboxed numbers, which need the generic copy.
 *
 * @param isDone - Whether a frozen array is as it should be already.
 */
function onPlainArray(
  v: Indexed,
  lo: number,
  hi: number,
  compare: Compare,
  isDone: () => boolean,
  work: (array: Indexed, offset: number, generic: boolean) => void,
): void {
  if (hi - lo < 2) return;
  checkArrayLength(hi - lo);
  const first = read(v, lo);
  checkNotKey(compare, first, read(v, lo + 1));
  if (isFrozen(v)) {
    if (!isDone()) rejectFrozen(v);
  } else if (isTyped(v) || isManaged(v)) {
    const before = snapshotRange(v, lo, hi);
    const copy = isTyped(v) ? before : before.slice();
    work(copy, lo, false);
    if (isTyped(v)) v.set(copy, lo);
    else reorderManaged(v, lo, before, copy);
  } else {
    // `undefined` may be a hole among numbers.
    work(v, 0, typeof first === "number" || first === undefined);
  }
}

function compareIn(v: Indexed, compare: Compare): (i: number, j: number) => number {
  return (i, j) => checkResult(compare(read(v, i), read(v, j)));
}

/** Sorts `v[lo..hi)` of an opened array. */
export function sortBy(v: Indexed, lo: number, hi: number, compare: Compare): void {
  const isDone = (): boolean => isRun(v, lo, hi, compare, 0);
  onPlainArray(v, lo, hi, compare, isDone, (array, offset, generic) => {
    sampleSort(array, lo - offset, hi - offset, compare, chooseLoops(compare, hi - lo, generic));
  });
}

/** Selects `index` within `v[lo..hi)` of an opened array. */
export function selectBy(v: Indexed, lo: number, hi: number, compare: Compare, index: number): void {
  const isDone = (): boolean => isArranged(lo, hi, index, index + 1, compareIn(v, compare));
  onPlainArray(v, lo, hi, compare, isDone, (array, offset, generic) => {
    (generic ? selectGeneric : selectObjects)(array, lo - offset, hi - offset, compare, index - offset);
  });
}

/** Puts into the non-empty `[start, end)` what a sort by `compare` would, and partitions `v` around it. */
export function arrangeBy(v: Indexed, start: number, end: number, compare: Compare): void {
  const opened = open(v as unknown[]);
  const isDone = (): boolean => isArranged(0, opened.length, start, end, compareIn(opened, compare));
  onPlainArray(opened, 0, opened.length, compare, isDone, (array, _offset, generic) => {
    (generic ? partialSortGeneric : partialSortObjects)(array, start, end, compare, (_array, lo, hi) => {
      if (sortIfRun(array, lo, hi, compare)) return;
      sortInWindows(array, lo, hi, compare, chooseLoops(compare, hi - lo, generic));
    });
  });
}
