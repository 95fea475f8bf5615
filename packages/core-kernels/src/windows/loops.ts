// The hot loops of a comparator sort. Each calls the comparator itself, so that each copy can inline its own.
import { checkResult } from "../arguments/inputs.js";
import type { Indexed } from "../arrays/slice.js";
import { heapsort } from "../comparison/heapsort.js" with { copy: "generic" };
import { lowestBit, MASK_BITS } from "../comparison/partition.js" with { copy: "generic" };
import type { Comparator } from "../types.js";
import { BUCKET_BITS, OVERSAMPLING_BITS } from "./sizes.js";

/** Copies `count` elements. The ranges do not overlap. */
export type Move = <T>(
  source: Indexed<T>,
  from: number,
  target: Indexed<T>,
  to: number,
  count: number,
) => void;

/** Sorts `window[lo..hi)`, before which lies nothing greater. If the comparator throws, the window is spoilt. */
type SortWindow = <T>(window: T[], lo: number, hi: number, compare: Comparator<T>, depth: number) => void;

/** Finds the buckets of `batch[0..count)`, and of one more if `count` is odd. */
type Classify = <T>(
  batch: T[],
  count: number,
  compare: Comparator<T>,
  sample: T[],
  homes: Uint32Array,
) => void;

/**
 * Compares the elements in pairs. With nothing waiting for the results, the cache misses overlap: 3% more
 * comparisons take a tenth off a long sort. The returned sum keeps the engine from dropping them.
 */
type Fetch = <T>(window: T[], compare: Comparator<T>) => number;

export type Loops = [move: Move, sortWindow: SortWindow, classify: Classify, fetch: Fetch];

/** Up to this length, shifting elements costs less than another partition. */
const SMALL_LENGTH = 12;
/** Random input hardly ever goes deeper. Input that does is heapsorted. */
const MAX_DEPTH = 24;

function isNegative(result: unknown): boolean {
  return (typeof result === "number" ? result : checkResult(result)) < 0;
}

export const copies: Loops[] = [
  [
    (source, from, target, to, count) => {
      while (count--) target[to++] = source[from++];
    },

    function sortWindow(window, lo, hi, compare, depth) {
      for (; hi - lo > SMALL_LENGTH; depth++) {
        if (depth > MAX_DEPTH) return heapsort(window, lo, hi, compare);
        const a = lo + ((hi - lo) >> 2);
        const b = (lo + hi) >> 1;
        const c = lo + hi - a;
        const aFirst = isNegative(compare(window[a], window[b]));
        const median =
          aFirst !== isNegative(compare(window[a], window[c]))
            ? a
            : aFirst === isNegative(compare(window[b], window[c]))
              ? b
              : c;
        const pivot = window[median];
        // A pivot equal to the one before the range is the least value, and all its copies can be dropped at once.
        const dropEqual = lo > 0 && !isNegative(compare(window[lo - 1], pivot));
        // Lomuto's partition, with a gap at `mid`. Results are collected as bits, without a branch.
        let mid = lo;
        window[median] = window[lo];
        for (let from = lo + 1; from < hi; from += MASK_BITS) {
          let lefts = 0;
          for (let i = Math.min(hi, from + MASK_BITS) | 0; i-- > from; )
            lefts =
              (lefts << 1) |
              (dropEqual ? +!isNegative(compare(pivot, window[i])) : +isNegative(compare(window[i], pivot)));
          for (; lefts; lefts &= lefts - 1) {
            const i = from + lowestBit(lefts);
            window[mid] = window[i];
            window[i] = window[++mid];
          }
        }
        window[mid] = pivot;
        if (!dropEqual) sortWindow(window, lo, mid, compare, depth + 1);
        lo = mid + 1;
      }
      for (let i = lo + 1; i < hi; i++) {
        const item = window[i];
        let gap = i;
        for (; gap > lo && isNegative(compare(item, window[gap - 1])); gap--) window[gap] = window[gap - 1];
        window[gap] = item;
      }
    },

    (batch, count, compare, sample, homes) => {
      // Two binary searches advance in step, so that one need not wait for its last result.
      for (let i = 0; i < count; i += 2) {
        const first = batch[i];
        const second = batch[i + 1];
        let a = 0;
        let b = 0;
        for (let bit = BUCKET_BITS + OVERSAMPLING_BITS; bit-- > OVERSAMPLING_BITS; ) {
          a |= +isNegative(compare(sample[a | (1 << bit)], first)) << bit;
          b |= +isNegative(compare(sample[b | (1 << bit)], second)) << bit;
        }
        homes[i] = a >> OVERSAMPLING_BITS;
        homes[i + 1] = b >> OVERSAMPLING_BITS;
      }
    },

    (window, compare) => {
      let sum = 0;
      for (let i = 1; i < window.length; i += 2) sum += +isNegative(compare(window[i - 1], window[i]));
      return sum;
    },
  ],
];
