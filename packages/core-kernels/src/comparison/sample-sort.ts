import type { Indexed } from "../arrays/slice.js";
import type { Comparator } from "../types.js";
import { read, swap, write } from "./access.js";
import { isLess } from "./is-less.js";
import type { RangeSort } from "./quicksort.js";
import { sortIfRun } from "./runs.js";
import { newWindow, sortCopy, WINDOW_LENGTH } from "./window.js";

/** The buckets' buffers together are one window. */
const BUCKETS = 128;
const BLOCK = 64;
/** Sampled elements for each bucket. */
const OVERSAMPLING = 4;

/**
 * Sorts references. Each level of a quicksort over a long array misses the cache once per object; one
 * in-place distribution, after IPS⁴o (Axtmann, Witt, Ferizovic and Sanders), does seven levels for one
 * miss. Ranges with many ties, or that a sample fails to split, go to `fallback`.
 * A comparator that throws loses nothing.
 *
 * @param scattered - Whether the range is a bucket, whose elements lie all over the heap.
 */
export function sampleSort<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  compare: Comparator<T>,
  fallback: RangeSort,
  scattered?: boolean,
): void {
  const length = hi - lo;
  if (sortIfRun(v, lo, hi, compare)) return;
  if (length <= WINDOW_LENGTH) {
    sortCopy(v, lo, hi, compare, scattered);
    return;
  }
  const sample = newWindow<T>(BUCKETS * OVERSAMPLING);
  for (let i = 0; i < sample.length; i++) sample[i] = read(v, lo + Math.floor((i * length) / sample.length));
  sortCopy(sample, 0, sample.length, compare);
  if (!isLess(compare, sample[BUCKETS], sample[BUCKETS + OVERSAMPLING])) {
    fallback(v, lo, hi, compare);
    return;
  }
  for (const count of distribute(v, lo, hi, compare, sample)) {
    (count > length / 16 ? fallback : sampleSort)(v, lo, lo + count, compare, fallback, true);
    lo += count;
  }
}

/**
 * Copies `count` elements to `batch`, and their buckets to `homes`. All the binary searches advance in
 * step, so that no comparison has to wait for the one before.
 */
function classify<T>(
  v: Indexed<T>,
  from: number,
  count: number,
  compare: Comparator<T>,
  sample: T[],
  batch: T[],
  homes: Uint32Array,
): void {
  for (let i = 0; i < count; i++) {
    batch[i] = read(v, from + i);
    homes[i] = 0;
  }
  for (let step = BUCKETS >> 1; step; step >>= 1) {
    for (let i = 0; i < count; i++)
      homes[i] += step * +isLess(compare, sample[(homes[i] + step) * OVERSAMPLING], batch[i]);
  }
}

/** Groups the range by bucket, and returns the size of each. */
function distribute<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  compare: Comparator<T>,
  sample: T[],
): Uint32Array {
  const buffers = newWindow<T>(BUCKETS * BLOCK);
  const counts = new Uint32Array(BUCKETS);
  const batch = newWindow<T>(BLOCK);
  const homes = new Uint32Array(BLOCK);
  let to = lo;
  const flush = (bucket: number, count: number): void => {
    for (let i = 0; i < count; i++) write(v, to++, buffers[bucket * BLOCK + i]);
  };
  // Every buffer that fills goes back as a block. The rests follow, so `v` is whole even after a throw.
  try {
    for (let from = lo; from < hi; from += BLOCK) {
      const count = Math.min(BLOCK, hi - from) | 0;
      classify(v, from, count, compare, sample, batch, homes);
      for (let i = 0; i < count; i++) {
        const bucket = homes[i];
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
      classify(v, next[bucket], 1, compare, sample, batch, homes);
      const home = next[homes[0]] < ends[homes[0]] ? homes[0] : bucket;
      for (let i = 0; home !== bucket && i < BLOCK; i++) swap(v, next[bucket] + i, next[home] + i);
      next[home] += BLOCK;
    }
  }

  // From the last bucket down, roll each stretch up to its final place and append its rest.
  for (let bucket = BUCKETS; bucket--; hi -= counts[bucket]) {
    const rest = counts[bucket] % BLOCK;
    const start = hi - counts[bucket];
    let from = ends[bucket] - counts[bucket] + rest;
    for (to = Math.max(start, ends[bucket]); to < hi - rest; ) write(v, to++, read(v, from++));
    flush(bucket, rest);
  }
  return counts;
}
