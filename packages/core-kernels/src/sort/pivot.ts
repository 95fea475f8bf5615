import type { Comparator, Indexed } from "../types.js";
import { isLess, read } from "./access.js";

/** From this length on, each of the three samples is itself a median of three. */
const RECURSIVE_LENGTH = 64;

/** The index of a pseudo-median of about √length samples, taken as in glidesort. Moves nothing. */
export function choosePivot<T>(v: Indexed<T>, lo: number, length: number, compare: Comparator<T>): number {
  const eighth = length >>> 3;
  let a = lo;
  let b = lo + 4 * eighth;
  let c = lo + 7 * eighth;
  if (length >= RECURSIVE_LENGTH) {
    a = choosePivot(v, a, eighth, compare);
    b = choosePivot(v, b, eighth, compare);
    c = choosePivot(v, c, eighth, compare);
  }
  const aFirst = isLess(compare, read(v, a), read(v, b));
  if (aFirst !== isLess(compare, read(v, a), read(v, c))) return a;
  return aFirst === isLess(compare, read(v, b), read(v, c)) ? b : c;
}
