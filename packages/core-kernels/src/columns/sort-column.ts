import { giveBack, take } from "../pool.js";
import { type Column, compareAt } from "./column.js";
import { mergeSort } from "./merge-sort.js";
import { packStrings } from "./pack-strings.js";
import { radixSort, type Workspace, workspaces } from "./radix-sort.js";
import { classesToWords, numbersToWords } from "./words.js";

/** Up to this length, comparing is cheaper than setting up a radix pass. */
const MERGE_LENGTH = 20;
/** Rounds of radix sorting that one level may take. Keys that resist are merged, so the depth is bounded. */
const MAX_ROUNDS = 12;
/** A merge beats the radix sort up to this many changes of direction: fewer for numbers than for strings. */
const NUMBER_TURNS = 1;
const VALUE_TURNS = 48;

/** Sorts `positions[lo..hi)` stably by their keys, through all levels. */
export function sortColumn(column: Column, positions: Uint32Array, lo: number, hi: number): void {
  const workspace = take(workspaces, hi);
  if (hi - lo <= MERGE_LENGTH || (!column.compare && hasFewRuns(column, positions, lo, hi))) {
    mergeSort(column, positions, workspace.spare, lo, hi);
  } else {
    refine(column, positions, workspace, lo, hi, column.mixed, 0, MAX_ROUNDS);
  }
  giveBack(workspaces, workspace);
}

function hasFewRuns(column: Column, positions: Uint32Array, lo: number, hi: number): boolean {
  let turnsLeft = column.values ? Math.min(VALUE_TURNS, (hi - lo) >>> 4) : NUMBER_TURNS;
  let wasFalling = false;
  for (let i = lo + 1; i < hi; i++) {
    const falling = compareAt(column, positions[i], positions[i - 1]) < 0;
    if (falling !== wasFalling && --turnsLeft < 0) return false;
    wasFalling = falling;
  }
  return true;
}

/**
 * Radix-sorts by the coarsest part of the keys that still differs, and then each group that it leaves
 * tied by a finer one.
 *
 * @param mixed - Whether the range may hold several classes.
 * @param offset - For strings, how many code units the range's numbers already account for.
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
    mergeSort(column, positions, spare, lo, hi);
    return;
  }
  let bits = (mixed ? classesToWords : numbersToWords)(column, positions, words, lo, hi);
  if (!bits && column.values) {
    if (column.compare || typeof column.values[positions[lo]] !== "string") {
      mergeSort(column, positions, spare, lo, hi);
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
