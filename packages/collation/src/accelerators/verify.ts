// Makes a guessed order exact, after Cook and Kim's sort of nearly sorted lists: one call of the collator per key
// keeps what is in order, and only the rest is sorted and merged in.
import type { Compare } from "./alphabet.js";

/**
 * Replaces the strings among `keys` by their ranks, which are equal where the collator ties them.
 *
 * @param order - Any order of all positions. It is used up.
 * @returns False, with the keys unchanged, if more than `maxSorted` would have to be sorted.
 */
export function rankByVerifying(
  keys: unknown[],
  order: Uint32Array,
  compare: Compare,
  maxSorted: number,
): boolean {
  const strings = keys as string[];
  /** By position: that of an equal key; or, for the one that stands for them all, its rank, negated. */
  const links = new Int32Array(keys.length);
  const dropped: number[] = [];
  const kept = order.subarray(0, keepInOrder(strings, order, compare, links, dropped));

  const strays = withoutRepeats(strings, dropped, links);
  if (strays.length > maxSorted) return false;
  const compareAt = (i: number, j: number): number => compare(strings[i], strings[j]);
  mergeRanks(kept, strays.sort(compareAt), compareAt, links);

  for (let i = 0; i < keys.length; i++) {
    if (typeof keys[i] !== "string") continue;
    let link = links[i];
    while (link >= 0) link = links[link];
    keys[i] = -link;
  }
  return true;
}

/** Moves strictly rising keys to the front of `order`, and counts them. Of a pair that falls, it drops both. */
function keepInOrder(
  strings: string[],
  order: Uint32Array,
  compare: Compare,
  links: Int32Array,
  dropped: number[],
): number {
  let count = 0;
  let previous = -1;
  for (let i = 0; i < order.length; i++) {
    const position = order[i];
    const string = strings[position];
    if (typeof string !== "string") continue;
    if (previous >= 0 && string === strings[previous]) {
      links[position] = previous;
      continue;
    }
    previous = position;
    const result = count ? compare(strings[order[count - 1]], string) : -1;
    if (result < 0) order[count++] = position;
    else if (result > 0) dropped.push(order[--count], position);
    else links[position] = order[count - 1];
  }
  return count;
}

/** One position for each string, to which its others are linked. A `Map` would be quadratic for long strings of one length. */
function withoutRepeats(strings: string[], positions: number[], links: Int32Array): number[] {
  positions.sort((i, j) => (strings[i] < strings[j] ? -1 : +(strings[i] > strings[j])));
  return positions.filter((position, i) => {
    const isRepeat = i > 0 && strings[position] === strings[positions[i - 1]];
    if (isRepeat) links[position] = positions[i - 1];
    return !isRepeat;
  });
}

type CompareAt = (i: number, j: number) => number;

/** Ranks the positions of two sorted lists together, of which only `strays` may hold ties. */
function mergeRanks(kept: Uint32Array, strays: number[], compareAt: CompareAt, links: Int32Array): void {
  let rank = 0;
  let next = 0;
  let last = -1;
  for (const stray of strays) {
    for (const end = firstAfter(kept, next, stray, compareAt); next < end; next++) {
      last = kept[next];
      links[last] = -++rank;
    }
    if (last >= 0 && compareAt(last, stray) === 0) links[stray] = last;
    else {
      last = stray;
      links[last] = -++rank;
    }
  }
  for (; next < kept.length; next++) links[kept[next]] = -++rank;
}

/** The first index from `lo` on whose key is after that of `position`, in about twice the logarithm of the distance. */
function firstAfter(kept: Uint32Array, lo: number, position: number, compareAt: CompareAt): number {
  let hi = lo;
  for (let step = 1; hi < kept.length && compareAt(kept[hi], position) <= 0; step *= 2) {
    lo = hi + 1;
    hi += step;
  }
  for (hi = Math.min(hi, kept.length); lo < hi; ) {
    const mid = (lo + hi) >>> 1;
    if (compareAt(kept[mid], position) <= 0) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}
