// Whole calls in natural order, in place. The elements are their own keys.
import * as accelerators from "./accelerators/index.js";
import type { CheckedOrder } from "./arguments/order.js";
import { checkArrayLength } from "./arguments/positions.js";
import type { Comparator, Indexed, Slice } from "./arguments/types.js";
import { checkSlice } from "./arrays/check-slice.js";
import { isTyped } from "./arrays/kinds.js";
import { plainView } from "./arrays/plain-view.js";
import { scratch } from "./arrays/scratch.js";
import { snapshotAll, snapshotRange } from "./arrays/snapshot.js";
import { writeBack } from "./arrays/write-back.js";
import { inPlace, type Work } from "./by-comparator.js";
import { sortByLevels } from "./by-levels.js";
import { itself } from "./order/levels.js";
import { checkSortable, compareInOrder } from "./order/natural.js";
import { partialSort } from "./plain/partial-sort.js";
import { arrangeTyped, keepingZeros, sortTyped } from "./plain/typed-arrays.js";

/** Sorts a checked array. */
export function sortNaturally(v: Slice, order: CheckedOrder): void {
  if (v.length < 2 || accelerators.sortNumbers(v, order)) return;
  if (isTyped(v)) sortTyped(v, order);
  else if (!sortIfNumbers(v as unknown[], order)) sortByLevels(v, [{ key: itself, order }]);
}

/** Sorts a checked array stably. `sortNaturally` does so too, but for putting -0 before 0. */
export function sortStably(v: Slice, order: CheckedOrder): void {
  if (isTyped(v)) keepingZeros(plainView(v), () => sortNaturally(v, order));
  else if (hasNegativeZero(v as unknown[])) sortByLevels(v, [{ key: itself, order }]);
  else sortNaturally(v, order);
}

function hasNegativeZero(v: unknown[]): boolean {
  checkArrayLength(v.length);
  const { at, indexOf } = Array.prototype;
  let i = indexOf.call(v, 0);
  while (i >= 0 && !Object.is(at.call(v, i), -0)) i = indexOf.call(v, 0, i + 1);
  return i >= 0;
}

function sortIfNumbers(v: unknown[], order: CheckedOrder): boolean {
  if (typeof v[0] !== "number") return false;
  const before = snapshotAll(v);
  const numbers = scratch(Float64Array, before.length);
  for (let i = 0; i < before.length; i++) {
    const item = before[i];
    if (typeof item !== "number" || Object.is(item, -0)) return false;
    numbers[i] = item;
  }
  sortTyped(numbers, order);
  writeBack(v, 0, before, numbers);
  return true;
}

/** Puts into the non-empty `[start, end)` what a sort in natural order would, and partitions `v` around it. */
export function arrange(v: Slice, start: number, end: number, order: CheckedOrder): void {
  const array = checkSlice(v);
  const { length } = array;
  if (length < 2 || accelerators.selectNumbers(array, start, end, order)) return;
  if (isTyped(array) && typeof array[0] === "number") arrangeTyped(array, start, end, order);
  else {
    checkElements(array);
    inPlace(sortPart, array, 0, length, start, end, (a, b) => compareInOrder(a, b, order));
  }
}

/** Finds an element outside natural order before the first write. */
function checkElements(v: Indexed): void {
  checkArrayLength(v.length);
  for (let i = 0; i < v.length; i++) if (typeof v[i] !== "number") checkSortable(v[i]);
}

const sortPart: Work = (array, lo, hi, start, end, compare) =>
  partialSort(array, lo, hi, start, end, compare, sortRange);

/** By the built-in sort, which adds no bytes. It sorts positions, since it would put `undefined` last in any order. */
function sortRange(v: Indexed, lo: number, hi: number, compare: Comparator<unknown>): void {
  const part = snapshotRange(v, lo, hi);
  const positions = part.map((_item, i) => i).sort((i, j) => compare(part[i], part[j]) as number);
  writeBack(
    v,
    lo,
    part,
    positions.map((i) => part[i]),
  );
}
