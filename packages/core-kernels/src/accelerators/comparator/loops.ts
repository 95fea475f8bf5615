// The hot loops of a comparator sort. Each calls the comparator itself, so that each copy can inline its own.

import { insist } from "../../arrays/write.js";
import { interpret } from "../../order/comparator.js";
import { heapsort } from "../../sort/heapsort.js" with { copyDeep: "generic" };
import { choosePivot } from "../../sort/pivot.js" with { copyDeep: "generic" };
import type { Comparator, Indexed } from "../../types.js";
import { OVERSAMPLING, SAMPLE_SIZE } from "./sizes.js";

/** Copies `count` elements. The ranges are the same, or do not overlap. */
export type Move = <T>(
  source: Indexed<T>,
  from: number,
  target: Indexed<T>,
  to: number,
  count: number,
) => void;

/**
 * Sorts `window[lo..hi)`, before which lies nothing greater: by heapsort, where `levels` of partitions have not
 * been enough. If the comparator throws, the window may lose elements.
 */
type SortWindow = <T>(window: T[], lo: number, hi: number, compare: Comparator<T>, levels: number) => void;

/** Finds where in `sample` the bucket of each of `batch[0..count)` starts. It rounds `count` up to a multiple of four. */
type Classify = <T>(
  batch: T[],
  count: number,
  compare: Comparator<T>,
  sample: T[],
  homes: Uint32Array,
) => void;

/**
 * Compares the elements in pairs. With nothing waiting for the results, the cache misses overlap: 3% more
 * comparisons take a sixth off a long sort. The returned sum keeps the engine from dropping them.
 */
type Fetch = <T>(window: T[], compare: Comparator<T>) => number;

export interface Loops {
  move: Move;
  sortWindow: SortWindow;
  classify: Classify;
  fetch: Fetch;
}

/** Up to this length, shifting elements costs less than another partition. */
const SMALL_LENGTH = 8;

export const loops: Loops = {
  move(source, from, target, to, count) {
    for (; count--; to++) {
      const item = source[from++];
      target[to] = item;
      if (!Object.is(target[to], item)) insist(target, to, item);
    }
  },

  sortWindow: function sortWindow(window, lo, hi, compare, levels) {
    // This changes neither, but spares each later use a check that it is an integer.
    lo |= 0;
    hi |= 0;
    while (hi - lo > SMALL_LENGTH) {
      if (!levels--) return heapsort(window, lo, hi, compare);
      const median = choosePivot(window, lo, hi - lo, compare);
      const pivot = window[median];
      // A pivot equal to the one before the range is the least value, and all its copies can be dropped at once.
      const dropEqual = lo && !isBefore(compare, window[lo - 1], pivot);
      // Lomuto's partition without a branch: every element is swapped, and only `mid` depends on the result.
      let mid = lo;
      window[median] = window[lo];
      for (let i = lo + 1; i < hi; i++) {
        const item = window[i];
        const left = dropEqual ? +!isBefore(compare, pivot, item) : +isBefore(compare, item, pivot);
        window[i] = window[mid + 1];
        window[mid + 1] = item;
        mid += left;
      }
      window[lo] = window[mid];
      window[mid] = pivot;
      if (!dropEqual) sortWindow(window, lo, mid, compare, levels);
      lo = mid + 1;
    }
    // Insertion, with loops whose lengths do not depend on a result, which the processor could not predict.
    for (let i = lo + 1; i < hi; i++) {
      const item = window[i];
      let place = i;
      for (let j = lo; j < i; j++) place -= +isBefore(compare, item, window[j]);
      for (let j = i; j > lo; j--) window[j] = window[j - +(j > place)];
      window[place] = item;
    }
  },

  classify(batch, count, compare, sample, homes) {
    // Four binary searches advance in step, so that none waits for its last result or for memory alone.
    for (let i = 0; i < count; i += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let step = SAMPLE_SIZE / 2; step >= OVERSAMPLING; step >>= 1) {
        a |= step * +isBefore(compare, sample[a | step], batch[i]);
        b |= step * +isBefore(compare, sample[b | step], batch[i + 1]);
        c |= step * +isBefore(compare, sample[c | step], batch[i + 2]);
        d |= step * +isBefore(compare, sample[d | step], batch[i + 3]);
      }
      homes[i] = a;
      homes[i + 1] = b;
      homes[i + 2] = c;
      homes[i + 3] = d;
    }
  },

  fetch(window, compare) {
    let sum = 0;
    for (let i = 1; i < window.length; i += 2) sum += +isBefore(compare, window[i], window[i - 1]);
    return sum;
  },
};

/** `isLess` of sort/access.ts. The call of `compare` has to stand in this module, so that each copy of it can inline its own. */
function isBefore<T>(compare: Comparator<T>, a: T, b: T): boolean {
  const result = compare(a, b);
  return (
    (typeof result === "number" && !Number.isNaN(result) ? result : interpret(result, compare, a, b)) < 0
  );
}
