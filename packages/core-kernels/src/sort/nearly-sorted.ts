// Cook and Kim's sort of nearly sorted lists, for a sorted table that has been edited, added to or turned around.
import type { CompareRows } from "../order/column.js";
import { mergePositions } from "./merge-positions.js";

/**
 * Fills `positions` with the sorted order, in about one comparison per row. False, with `positions` overwritten, as soon as
 * more than a few rows are out of place.
 *
 * @param suspectsOf - May give a 0 for each step through the rows that is known to be in order, and needs no comparison.
 */
export function sortIfNearlySorted(
  positions: Uint32Array,
  compare: CompareRows,
  suspectsOf?: (isFalling: boolean) => Uint8Array | undefined,
): boolean {
  const { length } = positions;
  const maxStrays = Math.min(length / 16, 4 * Math.sqrt(length));
  const isFalling = compare(length >> 2, length - (length >> 2)) > 0;
  const dropped: number[] = [];
  const suspects = suspectsOf?.(isFalling);
  let kept = 0;
  for (let i = 0, hasKeptLast = true; i < length; i++) {
    const position = isFalling ? length - 1 - i : i;
    hasKeptLast = (hasKeptLast && suspects?.[i] === 0) || !kept || compare(positions[kept - 1], position) < 0;
    if (hasKeptLast) positions[kept++] = position;
    // Either row of a pair that falls may be the one out of place.
    else if (dropped.push(positions[--kept], position) > maxStrays) return false;
  }

  const strays = new Uint32Array(dropped);
  mergePositions(strays, 0, strays.length, compare);
  for (let left = strays.length; left; left--) {
    let lo = 0;
    for (let hi = kept; lo < hi; ) {
      const mid = (lo + hi) >>> 1;
      if (compare(positions[mid], strays[left - 1]) < 0) lo = mid + 1;
      else hi = mid;
    }
    positions.copyWithin(lo + left, lo, kept);
    kept = lo;
    positions[lo + left - 1] = strays[left - 1];
  }
  return true;
}
