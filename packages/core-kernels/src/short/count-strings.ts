import { isFrozen } from "../arrays/slice.js";

/** With at most one distinct string in 64, counting beats a radix sort, and mostly distinct input is given up early. */
const DISTINCT_SHIFT = 6;
/** A hash reads all of a string, where a radix sort stops at the first difference. */
const MAX_STRING_LENGTH = 64;

/** Sorts `v` upward by counting and returns true, if it has few distinct strings. Equal ones cannot be told apart. */
export function sortIfFewDistinct(v: string[]): boolean {
  const counts = new Map<string, [number]>();
  for (let i = 0; i < v.length; i++) {
    const string = v[i];
    if (string.length > MAX_STRING_LENGTH) return false;
    const count = counts.get(string);
    if (count) count[0]++;
    else if (counts.set(string, [1]).size > v.length >>> DISTINCT_SHIFT) return false;
  }
  if (isFrozen(v)) return false;
  let end = 0;
  for (const string of [...counts.keys()].sort()) {
    const start = end;
    end += (counts.get(string) as [number])[0];
    v.fill(string, start, end);
  }
  return true;
}
