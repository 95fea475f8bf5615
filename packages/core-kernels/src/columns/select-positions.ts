import { identity } from "../arrays/permute.js";
import { partialSort } from "../comparison/partial-sort.js" with { copy: "typed" };
import { isArranged } from "../is-arranged.js";
import { compareAt, type Level } from "./column.js";
import { withColumns } from "./read-columns.js";
import { sortColumn } from "./sort-column.js";

/** Where the range is at least this share of the whole, radix-sorting everything is faster than selecting. */
const SORT_ALL_SHARE = 1 / 16;

/**
 * Positions of `items` whose non-empty `[start, end)` is that of a stable sort, with the earlier ones
 * before it and the later ones after; or `undefined` where the items already lie so. O(n + k log k).
 */
export function selectPositions<T>(
  items: T[],
  level: Level<T>,
  start: number,
  end: number,
): Uint32Array | undefined {
  const { length } = items;
  if (length < 2) return undefined;
  return withColumns(items, [level], (column) => {
    const compare = (i: number, j: number): number => compareAt(column, i, j) || i - j;
    const positions = isArranged(0, length, start, end, compare) ? undefined : identity(length);
    if (positions) {
      if (end - start >= SORT_ALL_SHARE * length) sortColumn(column, positions, 0, length);
      else {
        partialSort(positions, start, end, compare, (_positions, lo, hi) => {
          // The column sort keeps ties in the order it is given, which the selection has shuffled.
          positions.subarray(lo, hi).sort();
          sortColumn(column, positions, lo, hi);
        });
      }
    }
    return positions;
  });
}
