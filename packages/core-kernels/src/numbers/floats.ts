// The JavaScript twin of the SIMD kernels, with the same order: -0 before 0, and NaN at one end.
import type { Indexed } from "../arguments/types.js";
import type { Lanes } from "../arrays/kinds.js";
import { partialSort } from "../kernels/partial-sort.js" with { copyFolder: "private" };
import { Flag } from "../order/flags.js";

/** Arranges `[start, end)` of numbers that are not NaN, upward. */
export type FloatKernel = (floats: Float64Array, start: number, end: number) => void;

/** Where the difference is 0 or NaN, the reciprocals differ only for the two zeros. */
function compareFloats(a: number, b: number): number {
  return a - b || 1 / a - 1 / b;
}

/** The engine's sort of a typed array has this very order. */
export function sortFloats(floats: Float64Array): void {
  floats.sort();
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
  if (from < to) kernel(present, from, to);
  for (let i = 0; sign < 0 && i < count; i++) floats[i] = -floats[i];
  if (offset) floats.copyWithin(offset, 0).fill(NaN, 0, offset);
  else floats.fill(NaN, count);
  lanes.set(floats);
}
