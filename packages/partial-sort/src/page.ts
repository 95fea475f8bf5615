import type { Comparator } from "@x/core-kernels";
import {
  arrangeBy,
  type CheckedLevel,
  checkGrownLength,
  compareBy,
  compareInOrder,
  isSlice,
  orderRows,
  rangeOf,
  snapshot,
  stablySortedBy,
} from "@x/core-kernels/internal";
import { isCutFromSort, isSelected, isSelectedBy } from "./depth.js";
import { sliceOfStream } from "./feed.js";
import { sliceByComparator } from "./slice-by-comparator.js";

/** `[start, end)` of the stable sort of `items` by key. */
export function pageByKey<T>(items: Iterable<T>, start: number, end: number, levels: CheckedLevel[]): T[] {
  return isSelected(items, start, end)
    ? deepPage(items, levels, start, end)
    : sliceOfStream(items, start, end, levels, compareInOrder);
}

/** The same by a comparator. */
export function pageBy<T>(items: Iterable<T>, start: number, end: number, compare: Comparator<T>): T[] {
  if (!isSelectedBy(items, start, end)) return sliceByComparator(items, start, end, compare);
  if (isSlice(items)) checkGrownLength(items.length);
  const all = snapshot(items);
  const stop = Math.min(end, all.length);
  if (isCutFromSort(start, stop, all.length)) return stablySortedBy(all, compare).slice(start, stop);
  const positions = all.map((_item, i) => i);
  const comparePositions = (i: number, j: number): number => {
    const result = compareBy(compare, all[i], all[j]);
    // An engine would have to box a fraction.
    return +(result > 0) - +(result < 0) || i - j;
  };
  if (start < stop) arrangeBy(positions, start, stop, comparePositions as Comparator<unknown>);
  return positions.slice(start, stop).map((i) => all[i]);
}

/** Selects the page among all the keys. `end` may pass the length. */
function deepPage<T>(items: Iterable<T>, levels: CheckedLevel[], start: number, end: number): T[] {
  const rows = snapshot(items);
  const stop = Math.min(end, rows.length);
  if (start >= stop) return [];
  const positions = new Uint32Array(rows.length);
  orderRows(rows, levels, positions, rangeOf(start, stop));
  const page = rows.slice(start, stop);
  for (let i = start; i < stop; i++) page[i - start] = rows[positions[i]];
  return page;
}
