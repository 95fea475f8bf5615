// Chooses the copies of the comparison loops that suit a caller's array.

import { selectRange as selectRangeGeneric } from "../../sort/partial-sort.js" with { copyDeep: "generic" };
import { selectRange } from "../../sort/partial-sort.js";
import { sortIfRun } from "../../sort/pdqsort.js" with { copyDeep: "generic" };
import { quickselect as selectGeneric } from "../../sort/quickselect.js" with { copyDeep: "generic" };
import type { Comparator, Indexed } from "../../types.js";
import { keepGeneric, read } from "../arrays/generic-access.js";
import { chooseLoops } from "./choose-loops.js";
import { sampleSort } from "./sample-sort.js";
import { sortInWindows } from "./window.js";

export { selectGeneric };

/** Whether `v` may hold unboxed numbers, which need the generic copies. It makes those ready, too. */
export function mayHoldNumbers(v: Indexed, lo: number): boolean {
  keepGeneric();
  const first = read(v, lo);
  // `undefined` may be a hole among numbers.
  return typeof first === "number" || first === undefined;
}

export function sortLong(v: Indexed, lo: number, hi: number, compare: Comparator<unknown>): void {
  sampleSort(v, lo, hi, compare, chooseLoops(compare, hi - lo, mayHoldNumbers(v, lo)));
}

export function arrangeInWindows(v: Indexed, start: number, end: number, compare: Comparator<unknown>): void {
  const generic = mayHoldNumbers(v, 0);
  (generic ? selectRangeGeneric : selectRange)(v, 0, v.length, start, end, compare, (_v, lo, hi) => {
    if (!sortIfRun(v, lo, hi, compare))
      sortInWindows(v, lo, hi, compare, chooseLoops(compare, hi - lo, generic));
  });
}
