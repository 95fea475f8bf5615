// The stable order of columns. Each round gives every row of a group a word, sorts the group by those, and goes on in each run of
// equal words: with the rest of the key, or with the next column. What is short or does not spread is sorted by comparing.

import { type KeyColumn, kindOrder, Place } from "../order/column.js";
import { isMissingKind, Kind } from "../order/natural.js";
import { insertPositions, mergePositions } from "./merge-positions.js";
import { numberWords } from "./number-words.js";
import { packable, packWords } from "./packed-words.js";
import type { WantedRange } from "./range.js";
import { bitsOf, borrowWords, sortWords, type Words } from "./sort-words.js";
import { afterWord, firstDifference, KEYS_TIE, textWords } from "./text-words.js";

interface Sort {
  columns: KeyColumn[];
  range: WantedRange | undefined;
  all: Words;
  /** What is still to sort. A recursion would overflow the stack, given enough columns. */
  groups: Group[];
}

/** `positions[lo..hi)`, whose rows tie in the columns before `depth`, and in that one in their kind and the code units before `at`. */
type Group = [lo: number, hi: number, depth: number, at: number, roundsLeft: number];

/** In place of `at`, for a group whose keys may still be of several kinds. */
const ANY_KIND = -2;
/** Up to this length, comparing costs less than a round. */
const SHORT_LENGTH = 4;
/** Keys that still tie in a long group after so many rounds are badly spread. */
const MAX_ROUNDS = 12;
/** Numbers are spread over 2⁵ words for each row, so that few share one. */
const SPARE_BITS = 5;
const MAX_BITS = 24;
/** A range needs only one short pass, to find the few rows that it has to look at again. */
const RANGE_BITS = 8;

/** Writes the numbers from 0 on to `positions`. */
export function countUp(positions: Uint32Array): void {
  for (let i = 0; i < positions.length; i++) positions[i] = i;
}

/** Fills `positions` with those of the rows in stable sorted order. O(n log n) at worst; for a range of k, O(n + k log k). */
export function radixOrder(columns: KeyColumn[], positions: Uint32Array, range?: WantedRange): void {
  const { length } = positions;
  const all = borrowWords(positions);
  const sort: Sort = { columns, range, all, groups: [] };
  const packed = packable(columns);
  countUp(positions);
  if (packed.count) {
    packWords(columns, packed.count, all.words);
    sortWords(all, 0, length, bitsOf(packed.range - 1));
    if (packed.count < columns.length) addTies(sort, 0, length, packed.count, ANY_KIND, MAX_ROUNDS);
  } else sort.groups.push([0, length, 0, ANY_KIND, MAX_ROUNDS]);
  while (sort.groups.length) sortGroup(sort, sort.groups.pop() as Group);
}

/** One round. It adds what is left of the group to `groups`. */
function sortGroup(sort: Sort, [lo, hi, depth, at, roundsLeft]: Group): void {
  const { columns, range, all } = sort;
  const column = columns[depth];
  const { kinds, numbers, others } = column;
  const kind = kinds ? kinds[all.positions[lo]] : column.kind;
  const bits = Math.min(bitsOf(hi - lo) + SPARE_BITS, range ? RANGE_BITS : MAX_BITS);

  if (!roundsLeft) compareGroup(sort, lo, hi, depth);
  else if (kinds && at === ANY_KIND) {
    kindWords(column, all, lo, hi);
    sortWords(all, lo, hi, bitsOf(Place.Last));
    addTies(sort, lo, hi, depth, 0, roundsLeft);
  } else if (kind === Kind.String && others) sortText(sort, lo, hi, depth, Math.max(at, 0), roundsLeft);
  else if (numbers && numberWords(column, all, lo, hi, bits)) {
    sortWords(all, lo, hi, bits);
    addTies(sort, lo, hi, depth, 0, roundsLeft - 1);
  } else if (others && !isMissingKind(kind)) compareGroup(sort, lo, hi, depth);
  else addGroup(sort, lo, hi, depth, KEYS_TIE, roundsLeft);
}

function kindWords({ kinds, order }: KeyColumn, { positions, words }: Words, lo: number, hi: number): void {
  for (let i = lo; i < hi; i++) words[i] = kindOrder((kinds as Uint8Array)[positions[i]], order);
}

function sortText(sort: Sort, lo: number, hi: number, depth: number, at: number, roundsLeft: number): void {
  const { columns, all } = sort;
  const { positions, words } = all;
  const strings = columns[depth].others as string[];
  const start = firstDifference(strings, positions, lo, hi, at);
  if (start === KEYS_TIE) {
    addGroup(sort, lo, hi, depth, start, roundsLeft);
    return;
  }
  sortWords(all, lo, hi, textWords(columns[depth], all, lo, hi, start));
  for (let end = lo; lo < hi; lo = end) {
    end = endOfRun(words, lo, hi);
    if (end - lo > 1)
      addGroup(sort, lo, end, depth, afterWord(strings[positions[lo]], start), roundsLeft - 1);
  }
}

function endOfRun(words: Uint32Array, lo: number, hi: number): number {
  let end = lo + 1;
  while (end < hi && words[end] === words[lo]) end++;
  return end;
}

/** Adds each run of equal words in `[lo, hi)` as a group. */
function addTies(sort: Sort, lo: number, hi: number, depth: number, at: number, roundsLeft: number): void {
  const { words } = sort.all;
  for (let end = lo; lo < hi; lo = end) {
    end = endOfRun(words, lo, hi);
    if (end - lo > 1) addGroup(sort, lo, end, depth, at, roundsLeft);
  }
}

/** Sorts a short group at once, and drops one that is done or is not wanted. */
function addGroup(sort: Sort, lo: number, hi: number, depth: number, at: number, roundsLeft: number): void {
  const { columns, range } = sort;
  const isColumnDone = at === KEYS_TIE;
  if (isColumnDone) depth++;
  if (depth === columns.length || (range && (hi <= range.start || lo >= range.end))) return;
  if (hi - lo <= SHORT_LENGTH) insertPositions(columns, depth, sort.all.positions, lo, hi);
  else
    sort.groups.push(isColumnDone ? [lo, hi, depth, ANY_KIND, MAX_ROUNDS] : [lo, hi, depth, at, roundsLeft]);
}

/** For tuples, huge bigints, the keys of a `compare`, and keys that do not spread. */
function compareGroup({ columns, range, all }: Sort, lo: number, hi: number, depth: number): void {
  (range?.select ?? mergePositions)(columns, depth, all.positions, lo, hi);
}
