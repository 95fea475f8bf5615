import { giveBack, take } from "../pool.js";
import { type Column, isBefore } from "./column.js";
import { mergeSort } from "./merge-sort.js";
import { packStrings } from "./pack-strings.js";
import { radixSort, type Workspace, workspaces } from "./radix-sort.js";
import { classesToWords, numbersToWords } from "./words.js";

/** Up to this length, comparing is cheaper than setting up a radix pass. */
const MERGE_LENGTH = 20;
/** Rounds of radix sorting that one level may take. Keys that resist are merged, so the depth is bounded. */
const MAX_ROUNDS = 12;

/** Sorts `positions[lo..hi)` stably by their keys, through all levels. */
export function sortColumn(column: Column, positions: Uint32Array, lo: number, hi: number): void {
  const workspace = take(workspaces, hi);
  try {
    refine(column, positions, workspace, lo, hi, column.mixed, 0, MAX_ROUNDS);
  } finally {
    giveBack(workspaces, workspace);
  }
}

/**
 * Radix-sorts by the coarsest part of the keys that still differs, and then each group that it leaves
 * tied by a finer one.
 *
 * @param mixed - Whether the range may hold several classes.
 * @param offset - For strings, how many code units the range's numbers already account for; -1 for all.
 */
function refine(
  column: Column,
  positions: Uint32Array,
  workspace: Workspace,
  lo: number,
  hi: number,
  mixed: boolean,
  offset: number,
  rounds: number,
): void {
  const { words, spare } = workspace;
  if (hi - lo <= MERGE_LENGTH || !rounds) {
    mergeSort(column, isBefore, positions, spare, lo, hi);
    return;
  }
  let bits = (mixed ? classesToWords : numbersToWords)(column, positions, words, lo, hi);
  if (!bits && column.values) {
    if (column.compare || typeof column.values[positions[lo]] !== "string") {
      mergeSort(column, isBefore, positions, spare, lo, hi);
      return;
    }
    offset = packStrings(column, positions, lo, hi, offset);
    if (offset) bits = numbersToWords(column, positions, words, lo, hi);
  }
  if (!bits) {
    const { next } = column;
    if (next) refine(next, positions, workspace, lo, hi, next.mixed, 0, MAX_ROUNDS);
    return;
  }
  radixSort(positions, workspace, lo, hi, bits);
  for (let start = lo, end = lo + 1; start < hi; start = end++) {
    while (end < hi && words[end] === words[start]) end++;
    if (end - start > 1) refine(column, positions, workspace, start, end, false, offset, rounds - 1);
  }
}
