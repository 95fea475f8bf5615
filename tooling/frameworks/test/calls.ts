import * as cached from "@x/cached-key";
import * as core from "@x/core-kernels";
import * as repeats from "@x/dedup";
import * as partial from "@x/partial-sort";
import * as stooge from "@x/stooge";

/** The integers below `n`, which is no multiple of 7919, out of order. */
export const shuffled = (n) => Array.from({ length: n }, (_, i) => ((i + 1) * 7919) % n);

/** Every function that works in place by a callback, under its name. */
export function inPlaceCalls(key) {
  const compare = (a, b) => (key(a) < key(b) ? -1 : +(key(a) > key(b)));
  const same = (a, b) => key(a) === key(b);
  return Object.entries({
    sortUnstableBy: (v) => core.sortUnstableBy(v, compare),
    sortUnstableByKey: (v) => core.sortUnstableByKey(v, key),
    pdqsort: (v) => core.pdqsort(v, compare, 1),
    select: (v) => core.select(v, 1, compare, 1),
    selectNthBy: (v) => core.selectNthBy(v, 1, compare),
    selectNthByKey: (v) => core.selectNthByKey(v, 1, key),
    partialSortBy: (v) => partial.partialSortBy(v, 0, 2, compare),
    partialSortByKey: (v) => partial.partialSortByKey(v, 0, 2, key),
    sortByCachedKey: (v) => cached.sortByCachedKey(v, key),
    trySortByCachedKey: (v) => cached.trySortByCachedKey(v, key),
    sortBy: (v) => cached.sortBy(v, compare),
    trySortBy: (v) => cached.trySortBy(v, compare),
    sortByCachedKeyAsync: (v) => cached.sortByCachedKeyAsync(v, async (item) => key(item)),
    dedupBy: (v) => repeats.dedupBy(v, same),
    dedupByKey: (v) => repeats.dedupByKey(v, key),
    partitionDedupBy: (v) => repeats.partitionDedupBy(v, same),
    partitionDedupByKey: (v) => repeats.partitionDedupByKey(v, key),
    stoogeSortBy: (v) => stooge.stoogeSortBy(v, compare),
    stoogeSortByKey: (v) => stooge.stoogeSortByKey(v, key),
  });
}

/** Every function that works in place in natural order, under its name. */
export const naturalCalls = Object.entries({
  sortUnstable: (v) => core.sortUnstable(v),
  "sortUnstable, downward": (v) => core.sortUnstable(v, { descending: true }),
  sort: (v) => cached.sort(v),
  selectNth: (v) => core.selectNth(v, 1),
  partialSort: (v) => partial.partialSort(v, 0, 2),
  dedup: (v) => repeats.dedup(v),
  partitionDedup: (v) => repeats.partitionDedup(v),
  stoogeSort: (v) => stooge.stoogeSort(v),
});
