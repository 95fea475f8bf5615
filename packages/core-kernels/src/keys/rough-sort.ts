// Without the kernel, the engine's sort of a typed array does most of the work on a column of numbers: it calls no
// comparator, so it is as fast the first time as later.
import { Rank } from "../order/natural.js";
import { type Column, placeOf } from "./column.js";
import type { CompareAt } from "./comparing.js";

/** Sorts positions by the nearest 32-bit float to each number, and then compares those that this leaves tied. */
export function orderByRoughNumbers({ places, numbers, order }: Column, compareAt: CompareAt): Uint32Array {
  const { length } = places;
  // Each record has a position in its low half, and the float as an ordered integer in its high half.
  const records = new BigInt64Array(length);
  const halves = new Int32Array(records.buffer);
  const floats = new Float32Array(records.buffer);
  const sign = order.descending ? -1 : 1;
  const place = placeOf(Rank.Number, order);
  for (let i = 0; i < length; i++) {
    floats[2 * i + 1] = places[i] === place ? sign * numbers[i] : (places[i] - place) * Infinity;
    if (halves[2 * i + 1] < 0) halves[2 * i + 1] = -(halves[2 * i + 1] & 0x7fffffff);
    halves[2 * i] = i;
  }
  records.sort();

  // The positions move to the front, over records that have been read.
  for (let lo = 0, hi = 1; lo < length; lo = hi++) {
    const rough = halves[2 * lo + 1];
    let isSorted = true;
    halves[lo] = halves[2 * lo];
    for (; hi < length && halves[2 * hi + 1] === rough; hi++) {
      halves[hi] = halves[2 * hi];
      isSorted &&= compareAt(halves[hi - 1], halves[hi]) <= 0;
    }
    if (isSorted) continue;
    const group = new Array<number>(hi - lo);
    for (let i = lo; i < hi; i++) group[i - lo] = halves[i];
    halves.set(group.sort(compareAt), lo);
  }
  return new Uint32Array(records.buffer, 0, length);
}
