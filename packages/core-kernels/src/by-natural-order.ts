// Whole calls in natural order, in place. The elements are their own keys.
import * as accelerators from "./accelerators/index.js";
import type { CheckedOrder } from "./arguments/order.js";
import { checkArrayLength } from "./arguments/positions.js";
import type { Slice } from "./arguments/types.js";
import { checkSlice } from "./arrays/check-slice.js";
import { isTyped } from "./arrays/kinds.js";
import { plainView } from "./arrays/plain-view.js";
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

/** Sorts a checked array stably. `sortNaturally` does so too, but for putting -0 before 0. */
export function sortStably(v: Slice, order: CheckedOrder): void {
  if (hasNegativeZero(v)) sortByLevels(v, [{ key: itself, order }]);
  else sortNaturally(v, order);
}

function hasNegativeZero(v: Slice): boolean {
  const view = isTyped(v) ? plainView(v) : undefined;
  if (view && view[Symbol.toStringTag][0] !== "F") return false;
  if (!view) checkArrayLength(v.length);
  const { at, indexOf } = view ? (Int8Array.prototype as never) : Array.prototype;
  let i = indexOf.call(v, 0);
  while (i >= 0 && !Object.is(at.call(v, i), -0)) i = indexOf.call(v, 0, i + 1);
  return i >= 0;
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
