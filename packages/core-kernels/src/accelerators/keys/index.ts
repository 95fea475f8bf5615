// The order of columns, through the kernel.

import { borrow } from "../../arrays/scratch.js";
import type { KeyColumn } from "../../order/column.js";
import { mergePositions } from "../../sort/merge-positions.js";
import { packable, packWords } from "../../sort/packed-words.js";
import type { WantedRange } from "../../sort/range.js";
import { markTies } from "../../sort/ties.js";
import { ranked } from "./ranks.js";
import { refineByColumn } from "./refine.js";
import { copyOrder, hasTies, pack, refine, type Sorter, Source, startsOf, withSorter } from "./sorter.js";

/** What `order` in ../index.ts describes. False if no WebAssembly instance is available. */
export function orderInKernel(
  columns: KeyColumn[],
  positions: Uint32Array,
  range?: WantedRange,
  groupStarts?: Uint8Array,
): boolean {
  const { length } = positions;
  // Sorting so many keys of a `compare` takes O(n) comparisons.
  const maxSorted = range ? (2 * length) / Math.log2(length) : length;
  return withSorter(length, range, (sorter) => {
    let depth = refineByPackedWords(sorter, columns);
    for (; depth < columns.length && hasTies(sorter); depth++) {
      const column = ranked(columns[depth], maxSorted, startsOf(sorter).indexOf(1, 1) === length);
      columns[depth] = column;
      if (column.order.compare || !refineByColumn(sorter, column)) break;
    }
    copyOrder(sorter, positions, groupStarts);
    if (depth < columns.length && hasTies(sorter)) {
      const rest = columns.slice(depth);
      compareTies(sorter, rest, positions, range);
      if (groupStarts) markTies(rest, 0, positions, groupStarts);
    }
    return true;
  });
}

/** Refines the order by the first columns at once, if several fit one word. Returns how many it has taken. */
function refineByPackedWords(sorter: Sorter, columns: KeyColumn[]): number {
  const { count } = packable(columns);
  if (count < 2) return 0;
  const words = borrow(Uint32Array, sorter.length);
  packWords(columns, count, words);
  pack(sorter, words, 0, 32, true);
  refine(sorter, Source.Packed, 0);
  return count;
}

/** Finishes each wanted group of ties by the columns that the kernel could not take. */
function compareTies(
  sorter: Sorter,
  columns: KeyColumn[],
  positions: Uint32Array,
  range: WantedRange | undefined,
): void {
  const starts = startsOf(sorter);
  for (let lo = starts.lastIndexOf(1, sorter.start), hi = lo + 1; lo < sorter.end; lo = hi++) {
    while (!starts[hi]) hi++;
    if (hi - lo > 1) (range?.select ?? mergePositions)(columns, 0, positions, lo, hi);
  }
}
