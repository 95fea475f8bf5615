// The sort of rows that are mostly in order, as when a sorted table is edited, added to or turned around. It merges
// their runs, whatever the levels and the kinds of key.
import type { Column } from "./column.js";
import { compareAt, compareNeighbours } from "./comparing.js";
import { type Sorter, scratchOf, stepsOf } from "./sorter.js";

/** The order of rows that lie in at most √n runs; `undefined` if they are sorted, and `false` if the runs are more. */
export function orderOfRuns(sorter: Sorter, columns: Column[]): Uint32Array | undefined | false {
  const { length } = sorter;
  const ends = endsOfRuns(columns, length, stepsOf(sorter));
  if (!ends) return false;
  if (ends[0] === length) return undefined;
  const [positions, spare] = scratchOf(sorter);
  const borders = [0, ...ends.map(Math.abs)];
  for (let run = 0; run < ends.length; run++)
    writeRun(positions, borders[run], borders[run + 1], ends[run] < 0);
  mergeRuns(columns, positions, spare, borders, 0, ends.length);
  return positions;
}

/**
 * Where each run ends, negated if it falls. Only a run without ties counts as falling, since no other can be turned
 * around. Random rows are given up after the first block.
 */
function endsOfRuns(columns: Column[], length: number, steps: Float64Array): number[] | undefined {
  const ends: number[] = [];
  const block = 4 * Math.ceil(Math.sqrt(length));
  let start = 0;
  let isFalling = false;
  for (let from = 1; from < length; from += block) {
    const count = Math.min(block, length - from);
    compareNeighbours(columns, from, count, steps);
    for (let i = 0; i < count; i++) {
      if (steps[i] < 0 === isFalling) continue;
      if (from + i === start + 1) isFalling = true;
      else {
        start = from + i;
        ends.push(isFalling ? -start : start);
        isFalling = false;
      }
    }
    if (ends.length ** 2 > length) return undefined;
  }
  return [...ends, isFalling ? -length : length];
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
