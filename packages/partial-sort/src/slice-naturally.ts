import type { TypedArray } from "@x/core-kernels";
import {
  arrange,
  type CheckedOrder,
  checkArrayLength,
  isTyped,
  itself,
  plainView,
} from "@x/core-kernels/internal";
import { sliceByKey } from "./slice-by-key.js";

/** `[start, end)` of the stable sort of `items` in natural order. */
export function sliceNaturally<T>(items: Iterable<T>, start: number, end: number, order: CheckedOrder): T[] {
  if (isTyped(items)) {
    // The unstable number kernels will do, unless -0 is about: no other tie between numbers can be seen.
    const source = plainView(items) as Float64Array;
    const stop = Math.min(end, source.length);
    if (start >= stop) return [];
    checkArrayLength(stop - start);
    const copy = source.slice();
    arrange(copy as TypedArray, start, stop, order);
    const slice = copy.subarray(start, stop);
    if (!slice.includes(0) || !hasNegativeZero(new Float64Array(source))) return Array.from(slice) as T[];
  }
  return sliceByKey(items, start, end, [{ key: itself, order }]);
}

function hasNegativeZero(floats: Float64Array): boolean {
  for (let i = 0; i < floats.length; i++) if (Object.is(floats[i], -0)) return true;
  return false;
}
