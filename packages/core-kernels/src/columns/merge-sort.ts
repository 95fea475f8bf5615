import type { Column } from "./column.js";

/** Whether the keys at position `i` come strictly before those at `j`. */
export type IsBefore = (column: Column, i: number, j: number) => boolean;

/** Shorter runs are lengthened by binary insertion, which moves more but compares no more. */
const MIN_RUN = 16;

/**
 * A stable natural merge sort of `positions[lo..hi)` by their keys: O(n log r) for r runs.
 *
 * @param target - Stop once the sorted stretch that starts at `lo` is this long.
 * @param known - How many keys from `lo` on are known to be one run, as any two are.
 * @returns The end of that stretch.
 */
export function mergeSort(
  column: Column,
  isBefore: IsBefore,
  positions: Uint32Array,
  spare: Uint32Array,
  lo: number,
  hi: number,
  target: number = hi - lo,
  known = 2,
): number {
  let end = sortRun(column, isBefore, positions, lo, hi, known);
  while (end < hi && end - lo < target) {
    // Asking for somewhat less than we have keeps merges balanced and the recursion logarithmic.
    const next = mergeSort(column, isBefore, positions, spare, end, hi, end - lo - ((end - lo) >>> 2));
    merge(column, isBefore, positions, spare, lo, end, next);
    end = next;
  }
  return end;
}

/** Sorts the run that starts at `lo`, and returns its end. */
function sortRun(
  column: Column,
  isBefore: IsBefore,
  positions: Uint32Array,
  lo: number,
  hi: number,
  known: number,
): number {
  if (hi - lo < 2) return hi;
  // Only a strictly falling run can be reversed without reordering ties.
  const falling = isBefore(column, positions[lo + 1], positions[lo]);
  let end = lo + known;
  while (end < hi && isBefore(column, positions[end], positions[end - 1]) === falling) end++;
  for (let i = lo, j = end - 1; falling && i < j; i++, j--) {
    const held = positions[i];
    positions[i] = positions[j];
    positions[j] = held;
  }
  for (; end < hi && end < lo + MIN_RUN; end++) {
    const position = positions[end];
    const place = placeAfterTies(column, isBefore, positions, lo, end, position);
    for (let i = end; i > place; i--) positions[i] = positions[i - 1];
    positions[place] = position;
  }
  return end;
}

function placeAfterTies(
  column: Column,
  isBefore: IsBefore,
  positions: Uint32Array,
  lo: number,
  hi: number,
  position: number,
): number {
  while (lo < hi) {
    const mid = (lo + hi) >>> 1;
    if (isBefore(column, position, positions[mid])) hi = mid;
    else lo = mid + 1;
  }
  return lo;
}

function merge(
  column: Column,
  isBefore: IsBefore,
  positions: Uint32Array,
  spare: Uint32Array,
  lo: number,
  mid: number,
  hi: number,
): void {
  let to = placeAfterTies(column, isBefore, positions, lo, mid, positions[mid]);
  let left = to;
  let right = mid;
  for (let i = left; i < mid; i++) spare[i] = positions[i];
  while (left < mid && right < hi) {
    positions[to++] = isBefore(column, positions[right], spare[left]) ? positions[right++] : spare[left++];
  }
  while (left < mid) positions[to++] = spare[left++];
}
