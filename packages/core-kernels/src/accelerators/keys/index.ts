// The order of columns, through the kernel.
import { type Column, rowComparator } from "../../order/column.js";
import { mergeSort } from "../../plain/merge-positions.js";
import type { Range, Ties } from "../../plain/order.js";
import { orderIfPresorted } from "./presorted.js";
import { ranked } from "./ranks.js";
import { refineByColumn } from "./refine.js";
import { copyOrder, hasTies, type Sorter, startsOf, withSorter } from "./sorter.js";
import { splitTuples } from "./split-tuples.js";

/** What `order` in ../index.ts describes. False if no WebAssembly instance is available. */
export function orderInKernel(given: Column[], positions: Uint32Array, range?: Range, ties?: Ties): boolean {
  const { length } = positions;
  const columns: Column[] = [];
  for (const column of given) columns.push(...splitTuples(column));
  if (!range && !ties && orderIfPresorted(columns, positions)) return true;
  // Sorting so many keys of a `compare` takes O(n) comparisons.
  const maxSorted = range ? (2 * length) / Math.log2(length) : length;
  return withSorter(length, range, (sorter) => {
    let depth = 0;
    for (; depth < columns.length && hasTies(sorter); depth++) {
      const column = ranked(columns[depth], maxSorted, startsOf(sorter).indexOf(1, 1) === length);
      columns[depth] = column;
      if (column.order.compare || !refineByColumn(sorter, column)) break;
    }
    copyOrder(sorter, positions, ties?.starts);
    if (depth < columns.length && hasTies(sorter)) {
      const rest = columns.slice(depth);
      compareTies(sorter, rest, positions, range);
      ties?.mark(rest, positions, ties.starts);
    }
    return true;
  });
}

/** Finishes each wanted group of ties by the columns that the kernel could not take. */
function compareTies(
  sorter: Sorter,
  columns: Column[],
  positions: Uint32Array,
  range: Range | undefined,
): void {
  const starts = startsOf(sorter);
  const compare = rowComparator(columns);
  for (let lo = starts.lastIndexOf(1, sorter.start), hi = lo + 1; lo < sorter.end; lo = hi++) {
    while (!starts[hi]) hi++;
    if (hi - lo > 1) (range?.select ?? mergeSort)(positions, lo, hi, compare);
  }
}
