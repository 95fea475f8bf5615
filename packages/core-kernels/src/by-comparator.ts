// Chooses the copy of the comparison kernels that suits a caller's array.
import { rejectFrozen } from "./arguments/errors.js";
import { checkResult } from "./arguments/inputs.js";
import { keepGeneric, read } from "./arrays/generic-access.js";
import { type Indexed, isFrozen, isTyped } from "./arrays/slice.js";
import { partialSort as partialSortGeneric } from "./comparison/partial-sort.js" with { copy: "generic" };
import { partialSort as partialSortObjects } from "./comparison/partial-sort.js" with { copy: "objects" };
import { quickselect as selectGeneric } from "./comparison/quickselect.js" with { copy: "generic" };
import { quickselect as selectObjects } from "./comparison/quickselect.js" with { copy: "objects" };
import { sortIfRun } from "./comparison/runs.js" with { copy: "generic" };
import { isArranged } from "./is-arranged.js";
import type { Comparator } from "./types.js";
import { chooseLoops, moveGeneric } from "./windows/choose-loops.js";
import { sampleSort } from "./windows/sample-sort.js";
import { newWindow, sortInWindows } from "./windows/window.js";

type Compare = Comparator<unknown>;

/**
 * Lets `work` arrange `[start, end)` within `[lo, hi)` of `v`. It gets a plain array, the index in `v`
 * of that array's first element, and whether it may hold unboxed numbers, which need the generic copy.
 */
function onPlainArray(
  v: Indexed,
  lo: number,
  hi: number,
  start: number,
  end: number,
  compare: Compare,
  work: (array: Indexed, offset: number, generic: boolean) => void,
): void {
  keepGeneric();
  if (hi - lo < 2) return;
  if (isTyped(v)) {
    const copy = newWindow(hi - lo);
    moveGeneric(v, lo, copy, 0, hi - lo);
    work(copy, lo, false);
    v.set(copy, lo);
  } else if (!isFrozen(v)) {
    const first = read(v, lo);
    // `undefined` may be a hole among numbers.
    work(v, 0, typeof first === "number" || first === undefined);
  } else if (!isArranged(lo, hi, start, end, (i, j) => checkResult(compare(read(v, i), read(v, j))))) {
    rejectFrozen(v);
  }
}

/** Sorts `v[lo..hi)`. */
export function sortBy(v: Indexed, lo: number, hi: number, compare: Compare): void {
  onPlainArray(v, lo, hi, lo, hi, compare, (array, offset, generic) => {
    sampleSort(array, lo - offset, hi - offset, compare, chooseLoops(compare, hi - lo, generic));
  });
}

/** Selects `index` within `v[lo..hi)`. */
export function selectBy(v: Indexed, lo: number, hi: number, compare: Compare, index: number): void {
  onPlainArray(v, lo, hi, index, index + 1, compare, (array, offset, generic) => {
    (generic ? selectGeneric : selectObjects)(array, lo - offset, hi - offset, compare, index - offset);
  });
}

/** Puts into the non-empty `[start, end)` what a sort by `compare` would, and partitions `v` around it. */
export function arrangeBy(v: Indexed, start: number, end: number, compare: Compare): void {
  onPlainArray(v, 0, v.length, start, end, compare, (array, _offset, generic) => {
    (generic ? partialSortGeneric : partialSortObjects)(array, start, end, compare, (_array, lo, hi) => {
      if (!sortIfRun(array, lo, hi, compare))
        sortInWindows(array, lo, hi, compare, chooseLoops(compare, hi - lo, generic));
    });
  });
}
