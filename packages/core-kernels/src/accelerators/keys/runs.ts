// The sort of rows that are mostly in order, as when a sorted table is edited, added to or turned around. It merges
// their runs, whatever the levels and the kinds of key.
import type { Column } from "./column.js";
import { compareAt } from "./comparing.js";
import { type Sorter, scratchOf } from "./sorter.js";

/**
 * The order of rows that lie in at most √n runs; `undefined` if they are sorted, and `false` if the runs are more.
 * Random rows show that within 3√n comparisons.
 */
export function orderOfRuns(sorter: Sorter, columns: Column[]): Uint32Array | undefined | false {
  const { length } = sorter;
  /** Where each run ends; negated if it falls. */
  const ends: number[] = [];
  for (let from = 0; from < length; from = Math.abs(ends[ends.length - 1])) {
    if (ends.push(endOfRun(columns, from, length)) ** 2 > length) return false;
  }
  if (ends[0] === length) return undefined;
  const [positions, spare] = scratchOf(sorter);
  const borders = [0, ...ends.map(Math.abs)];
  for (let run = 0; run < ends.length; run++)
    writeRun(positions, borders[run], borders[run + 1], ends[run] < 0);
  mergeRuns(columns, positions, spare, borders, 0, ends.length);
  return positions;
}

/** Only a run without ties can be turned around. */
function endOfRun(columns: Column[], from: number, length: number): number {
  const isFalling = from + 1 < length && compareAt(columns, from + 1, from) < 0;
  let end = Math.min(from + 2, length);
  while (end < length && compareAt(columns, end, end - 1) < 0 === isFalling) end++;
  return isFalling ? -end : end;
}

function writeRun(positions: Uint32Array, from: number, to: number, isFalling: boolean): void {
  for (let i = from; i < to; i++) positions[i] = isFalling ? from + to - 1 - i : i;
}

/** Splits the runs `[first, last)` near their middle, as peeksort does, so that a long one is merged only once or twice. */
function mergeRuns(
  columns: Column[],
  positions: Uint32Array,
  spare: Uint32Array,
  borders: number[],
  first: number,
  last: number,
): void {
  if (last - first < 2) return;
  let split = first + 1;
  while (split + 1 < last && borders[split] + borders[split + 1] < borders[first] + borders[last]) split++;
  mergeRuns(columns, positions, spare, borders, first, split);
  mergeRuns(columns, positions, spare, borders, split, last);
  merge(columns, positions, spare, borders[first], borders[split], borders[last]);
}

/** Takes whole stretches from each side in turn. The one that ends a stretch is known to start the next. */
function merge(
  columns: Column[],
  positions: Uint32Array,
  spare: Uint32Array,
  lo: number,
  mid: number,
  hi: number,
): void {
  let to = endOfStretch(columns, positions, lo, mid, positions[mid]);
  spare.set(positions.subarray(to, mid), to);
  for (let left = to, right = mid; left < mid; ) {
    const rightEnd = endOfStretch(columns, positions, right + 1, hi, spare[left]);
    while (right < rightEnd) positions[to++] = positions[right++];
    const leftEnd = right < hi ? endOfStretch(columns, spare, left + 1, mid, positions[right]) : mid;
    while (left < leftEnd) positions[to++] = spare[left++];
  }
}

/** The first index in `run[lo..hi)` whose row comes after `bound`, in about twice the logarithm of the distance. */
function endOfStretch(columns: Column[], run: Uint32Array, lo: number, hi: number, bound: number): number {
  for (let step = 0; lo < hi; ) {
    const probe = lo + Math.min(step, (hi - lo) >> 1);
    if ((compareAt(columns, run[probe], bound) || run[probe] - bound) > 0) hi = probe;
    else {
      lo = probe + 1;
      step = 2 * step + 1;
    }
  }
  return lo;
}
