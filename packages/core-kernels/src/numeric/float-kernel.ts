// The JavaScript twin of the SIMD kernels, with the same order: -0 before 0, and NaN at one end.
import type { Indexed, Lanes } from "../arrays/kinds.js";
import { identity } from "../arrays/permute.js";
import { releaseColumns, takeColumn } from "../columns/column.js";
import { sortColumn } from "../columns/sort-column.js";
import { partialSort } from "../comparison/partial-sort.js" with { copy: "typed" };
import { sortIfRun } from "../comparison/runs.js" with { copy: "typed" };
import { Flag } from "./lane-kinds.js";
import { sortIfTiny } from "./tiny.js";

/** Arranges `[start, end)` of numbers that are not NaN, upward. */
export type FloatKernel = (floats: Float64Array, start: number, end: number) => void;

/** Where the difference is 0 or NaN, the reciprocals differ only for the two zeros. */
function compareFloats(a: number, b: number): number {
  return a - b || 1 / a - 1 / b;
}

/** Sorts numbers that are not NaN as their own keys. */
export function sortFloats(floats: Float64Array): void {
  if (sortIfTiny(floats)) return;
  const { length } = floats;
  const column = takeColumn(length);
  column.numbers.set(floats);
  column.mixed = false;
  const positions = identity(length);
  sortColumn(column, positions, 0, length);
  for (let i = 0; i < length; i++) floats[i] = column.numbers[positions[i]];
  releaseColumns(column);
  // As keys, the two zeros tie.
  floats.subarray(floats.indexOf(0), floats.lastIndexOf(0) + 1).sort();
}

/** Selects both ends of the range, and sorts what lies between. */
export function selectFloats(floats: Float64Array, start: number, end: number): void {
  partialSort(floats, start, end, compareFloats, (_floats, lo, hi) => sortFloats(floats.subarray(lo, hi)));
}

/** Arranges `[start, end)` of any typed array but a BigInt one. */
export function arrangeAsFloats(
  lanes: Lanes,
  flags: number,
  start: number,
  end: number,
  kernel: FloatKernel,
): void {
  const floats = new Float64Array(lanes as Indexed<number>);
  const sign = flags & Flag.Descending ? -1 : 1;
  let count = 0;
  for (let i = 0; i < floats.length; i++) if (!Number.isNaN(floats[i])) floats[count++] = sign * floats[i];
  const present = floats.subarray(0, count);
  const offset = flags & Flag.NaNFirst ? floats.length - count : 0;
  const from = Math.max(start - offset, 0);
  const to = Math.min(end - offset, count);
  if (from < to && !sortIfTiny(present) && !sortIfRun(present, 0, count, compareFloats))
    kernel(present, from, to);
  for (let i = 0; sign < 0 && i < count; i++) floats[i] = -floats[i];
  if (offset) floats.copyWithin(offset, 0).fill(NaN, 0, offset);
  else floats.fill(NaN, count);
  lanes.set(floats);
}
