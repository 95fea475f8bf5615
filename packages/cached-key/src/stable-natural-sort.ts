// The sort in natural order is stable but for putting -0 before 0. These keep the zeros in their sequence too.
import type { Slice } from "@x/core-kernels";
import {
  type CheckedOrder,
  checkArrayLength,
  isTyped,
  itself,
  type NumericArray,
  plainView,
  sortByLevels,
  sortNaturally,
} from "@x/core-kernels/internal";

/** Sorts a checked array stably. */
export function sortStably(v: Slice, order: CheckedOrder): void {
  if (isTyped(v)) keepingZeros(plainView(v), () => sortNaturally(v, order));
  else if (hasNegativeZero(v as unknown[])) sortByLevels(v, [{ key: itself, order }]);
  else sortNaturally(v, order);
}

function hasNegativeZero(v: unknown[]): boolean {
  checkArrayLength(v.length);
  const { at, indexOf } = Array.prototype;
  let i = indexOf.call(v, 0);
  while (i >= 0 && !Object.is(at.call(v, i), -0)) i = indexOf.call(v, 0, i + 1);
  return i >= 0;
}

/** Makes a `sort` of a plain view stable. Of all its ties only -0 and 0 can be told apart, and they end up side by side. */
function keepingZeros(v: NumericArray, sort: () => void): void {
  const floats = v as Float64Array;
  const first = v[Symbol.toStringTag][0] === "F" ? floats.indexOf(0) : -1;
  const isNegative = new Uint8Array(first < 0 ? 0 : floats.lastIndexOf(0) + 1 - first);
  let count = 0;
  for (let i = first; i < first + isNegative.length; i++)
    if (v[i] === 0) isNegative[count++] = +(1 / floats[i] < 0);
  sort();
  for (let i = 0, at = count && floats.indexOf(0); i < count; i++) v[at + i] = isNegative[i] ? -0 : 0;
}
