import { isLess } from "../../sort/access.js" with { copyDeep: "generic" };
import { sortIfRun } from "../../sort/pdqsort.js" with { copyDeep: "generic" };
import type { Comparator, Indexed } from "../../types.js";
import { swap } from "../arrays/generic-access.js";
import { checkWritable } from "../arrays/overwrite.js";
import type { Loops } from "./loops.js";
import { BUCKETS, OVERSAMPLING, SAMPLE_SIZE, WINDOW_LENGTH } from "./sizes.js";
import { newWindow, sortInWindows } from "./window.js";

/** The buckets' buffers together are one window. */
const BLOCK = WINDOW_LENGTH / BUCKETS;
/** A bucket that is not this many times shorter than its range has fooled the sample, and gets no other. */
const MIN_SHRINK = 16;
/** Where the sample is tried for ties: at no simple fraction, where equally common values would meet. */
const PROBE = 160;

/**
 * Sorts a range of a caller's array. Each level of a quicksort over a long array misses the cache once per
 * object; one in-place distribution, after IPS⁴o (Axtmann, Witt, Ferizovic and Sanders), does seven levels
 * for one miss. A comparator that throws loses nothing.
 *
 * @param outer - If the range is a bucket, the length that it was split off from.
 */
export function sampleSort<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  compare: Comparator<T>,
  loops: Loops,
  outer = Infinity,
): void {
  const length = hi - lo;
  if (sortIfRun(v, lo, hi, compare)) return;
  if (length > WINDOW_LENGTH && length < outer / MIN_SHRINK) {
    // A distribution holds elements aside and cannot be undone, so an array that refuses writes has to say so now.
    if (outer === Infinity) checkWritable(v, lo, hi);
    const sample = sortedSample(v, lo, hi, compare, loops);
    // Many ties are left to the quicksort, which drops each value's copies at once.
    if (isLess(compare, sample[PROBE], sample[PROBE + OVERSAMPLING])) {
      for (const count of distribute(v, lo, hi, compare, loops, sample)) {
        sampleSort(v, lo, lo + count, compare, loops, length);
        lo += count + 1;
      }
      return;
    }
  }
  sortInWindows(v, lo, hi, compare, loops, outer < Infinity);
}

/** Evenly spaced elements in sorted order. Those that split the buckets are left at the very end of the range. */
function sortedSample<T>(v: Indexed<T>, lo: number, hi: number, compare: Comparator<T>, loops: Loops): T[] {
  const from = hi - SAMPLE_SIZE;
  const stride = ((from - lo) / SAMPLE_SIZE) | 0;
  for (let i = 0; i < SAMPLE_SIZE; i++) swap(v, from + i, lo + i * stride);
  sortInWindows(v, from, hi, compare, loops);
  const sample = newWindow<T>(SAMPLE_SIZE);
  loops.move(v, from, sample, 0, SAMPLE_SIZE);
  for (let bucket = BUCKETS - 1; bucket > 0; bucket--) {
    swap(v, from + bucket * OVERSAMPLING, hi - BUCKETS + bucket);
  }
  return sample;
}

/**
 * Groups the range by bucket, with its splitter between each two, and returns the size of each. The splitters are
 * not classified, so no element is compared with itself.
 */
function distribute<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  compare: Comparator<T>,
  { move, classify }: Loops,
  sample: T[],
): Uint32Array {
  const buffers = newWindow<T>(BUCKETS * BLOCK);
  const counts = new Uint32Array(BUCKETS);
  const batch = newWindow<T>(BLOCK);
  const homes = new Uint32Array(BLOCK);
  const splitters = hi - (BUCKETS - 1);
  let to = lo;
  const flush = (bucket: number, count: number): void => {
    move(buffers, bucket * BLOCK, v, to, count);
    to += count;
  };
  // Every buffer that fills goes back as a block. The rests follow, so `v` is whole even after a throw.
  try {
    for (let from = lo; from < splitters; from += BLOCK) {
      const count = Math.min(BLOCK, splitters - from) | 0;
      move(v, from, batch, 0, count);
      classify(batch, count, compare, sample, homes);
      for (let i = 0; i < count; i++) {
        const bucket = homes[i] / OVERSAMPLING;
        buffers[bucket * BLOCK + (counts[bucket]++ % BLOCK)] = batch[i];
        if (counts[bucket] % BLOCK === 0) flush(bucket, BLOCK);
      }
    }
  } finally {
    for (let bucket = 0; bucket < BUCKETS; bucket++) flush(bucket, counts[bucket] % BLOCK);
  }

  // Swap each block into its bucket's stretch. One that an inconsistent comparator sends nowhere stays.
  to = lo;
  const ends = counts.map((count) => (to += count - (count % BLOCK)));
  const next = ends.map((_end, bucket) => (bucket ? ends[bucket - 1] : lo));
  for (let bucket = 0; bucket < BUCKETS; bucket++) {
    while (next[bucket] < ends[bucket]) {
      move(v, next[bucket], batch, 0, BLOCK);
      classify(batch, 1, compare, sample, homes);
      let home = homes[0] / OVERSAMPLING;
      if (next[home] >= ends[home]) home = bucket;
      move(v, next[home], v, next[bucket], BLOCK);
      move(batch, 0, v, next[home], BLOCK);
      next[home] += BLOCK;
    }
  }

  // From the last bucket down, roll each stretch up to its final place append its rest, and put its splitter before it.
  for (let bucket = BUCKETS; bucket--; hi -= counts[bucket] + 1) {
    const rest = counts[bucket] % BLOCK;
    to = Math.max(hi - counts[bucket], ends[bucket]);
    move(v, ends[bucket] - counts[bucket] + rest, v, to, hi - rest - to);
    to = hi - rest;
    flush(bucket, rest);
    if (bucket) move(sample, bucket * OVERSAMPLING, v, hi - counts[bucket] - 1, 1);
  }
  return counts;
}
