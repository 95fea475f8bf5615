import { type CheckedLevel, iteratesAsArray, snapshot, sortRows } from "@x/core-kernels/internal";

/** A new array of what `items` yields, sorted stably. */
export function toSortedByLevels<T>(items: Iterable<T>, levels: CheckedLevel[]): T[] {
  const rows = snapshot(items);
  // A loop that has met an array of numbers is slower for all others.
  const isReadInPlace = Array.isArray(items) && iteratesAsArray(items) && typeof rows.at(0) !== "number";
  sortRows(rows, isReadInPlace ? items : undefined, levels);
  return rows;
}
