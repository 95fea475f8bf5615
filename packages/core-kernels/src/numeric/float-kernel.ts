// The JavaScript twin of the SIMD kernels, with the same order: -0 before 0, and NaN at one end.
import type { Indexed, Lanes } from "../arrays/slice.js";
import { insertionSort, SMALL_LENGTH } from "../comparison/insertion-sort.js" with { copy: "floats" };
import { partialSort } from "../comparison/partial-sort.js" with { copy: "floats" };
import { quicksort } from "../comparison/quicksort.js" with { copy: "floats" };
import { sortIfRun } from "../comparison/runs.js" with { copy: "floats" };
import { Flag } from "./lane-kinds.js";

/** Where the difference is 0 or NaN, the reciprocals differ only for the two zeros. */
function compareFloats(a: number, b: number): number {
  return a - b || 1 / a - 1 / b;
}

/** Arranges `[start, end)` of any typed array but a BigInt one. */
export function arrangeAsFloats(lanes: Lanes, flags: number, start: number, end: number): void {
  const floats = new Float64Array(lanes as Indexed<number>);
  const sign = flags & Flag.Descending ? -1 : 1;
  let count = 0;
  for (let i = 0; i < floats.length; i++) if (!Number.isNaN(floats[i])) floats[count++] = sign * floats[i];
  const present = floats.subarray(0, count);
  const offset = flags & Flag.NaNFirst ? floats.length - count : 0;
  const from = Math.max(start - offset, 0);
  const to = Math.min(end - offset, count);
  if (from < to && !sortIfRun(present, 0, count, compareFloats))
    partialSort(present, from, to, compareFloats, (v, lo, hi) =>
      quicksort(v, lo, hi, compareFloats, SMALL_LENGTH, insertionSort),
    );
  for (let i = 0; sign < 0 && i < count; i++) floats[i] = -floats[i];
  if (offset) floats.copyWithin(offset, 0).fill(NaN, 0, offset);
  else floats.fill(NaN, count);
  lanes.set(floats);
}
