// Whole calls in natural order, in place. The elements are their own keys.
import * as accelerators from "./accelerators/index.js";
import type { CheckedOrder } from "./arguments/order.js";
import type { Slice } from "./arguments/types.js";
import { checkSlice } from "./arrays/check-slice.js";
import { isTyped } from "./arrays/kinds.js";
import { snapshotAll } from "./arrays/snapshot.js";
import { writeBack } from "./arrays/write-back.js";
import { arrangeByLevels, sortByLevels } from "./by-levels.js";
import { itself } from "./order/levels.js";
import { sortedNumbers, sortTyped } from "./plain/sort-numbers.js";

/** Sorts a checked array. */
export function sortNaturally(v: Slice, order: CheckedOrder): void {
  if (accelerators.sortNumbers(v, order)) return;
  if (isTyped(v)) sortTyped(v, order);
  else if (!sortIfNumbers(v as unknown[], order)) sortByLevels(v, [{ key: itself, order }]);
}

function sortIfNumbers(v: unknown[], order: CheckedOrder): boolean {
  if (typeof v[0] !== "number") return false;
  const before = snapshotAll(v);
  const after = sortedNumbers(before, order);
  if (after) writeBack(v, 0, before, after);
  return !!after;
}

/** Puts into the non-empty `[start, end)` what a sort in natural order would, and partitions `v` around it. */
export function arrange(v: Slice, start: number, end: number, order: CheckedOrder): void {
  const array = checkSlice(v);
  if (!accelerators.selectNumbers(array, start, end, order))
    arrangeByLevels(array, [{ key: itself, order }], start, end);
}
