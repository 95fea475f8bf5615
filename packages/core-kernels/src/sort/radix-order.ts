// The stable order of columns. A range of positions is spread over buckets by one digit of its keys, and then each
// bucket is. Rows whose keys tie go on to the next column. What is short or does not spread is sorted by comparing.

import { scratch } from "../arrays/scratch.js";
import { compareInColumn, type KeyColumn, kindOrder, rowComparator } from "../order/column.js";
import { compareByLevels } from "../order/levels.js";
import { Kind } from "../order/natural.js";
import { insertPositions } from "./insert-positions.js";
import { mergePositions } from "./merge-positions.js";
import { sortIfNearlySorted } from "./nearly-sorted.js";
import { sharedLength } from "./shared-length.js";

/** Part of a sort: `[start, end)` of the order, with the earlier rows before it and the later ones after. */
export interface WantedRange {
  start: number;
  end: number;
  /** Takes the place of `mergePositions`, and sorts no more than it must. */
  select: typeof mergePositions;
}

interface Sort {
  columns: KeyColumn[];
  range: WantedRange | undefined;
  positions: Uint32Array;
  /** During a pass: the positions as they were, beside each its digit, and the least of those. */
  spare: Uint32Array;
  digits: Float64Array;
  least: number;
  /** What is still to sort. A recursion would overflow the stack, given enough columns. */
  parts: Part[];
}

/** `positions[lo..hi)`, whose rows tie in the columns before `depth`, and in that one before digit number `at`. */
type Part = [lo: number, hi: number, depth: number, at: number, passesLeft: number];

/** Up to this length, comparing costs less than a pass. */
const SHORT_LENGTH = 12;
/** Up to this length, a whole sort does not pay for the scratch for passes. */
const SHORT_SORT_LENGTH = 24;
/** With more buckets, the places that a pass writes to leave the cache. */
const MAX_BUCKETS = 4096;
/** A short range of text gets so many buckets more, which covers both cases of the Latin letters. */
const ALPHABET = 60;
/** Keys that still crowd into one bucket after so many passes are badly spread. */
const MAX_PASSES = 12;
/** The first digit of every key is its kind. Then comes its number, each code unit of a string, or each number of a tuple. */
const KIND_DIGIT = -1;
/** In place of a kind, for keys that are still to be parted by theirs. */
const MIXED = Kind.Unsortable;

/** Writes the numbers from 0 to `length - 1` at the start of `positions`. */
export function positionsUpTo(length: number, positions: Uint32Array): void {
  for (let i = 0; i < length; i++) positions[i] = i;
}

/** Fills `positions` with those of the rows in stable sorted order. O(n log n) at worst; for a range of k, O(n + k log k). */
export function radixOrder(columns: KeyColumn[], positions: Uint32Array, range?: WantedRange): void {
  const { length } = positions;
  const compare = rowComparator(columns);
  if (length <= SHORT_SORT_LENGTH) {
    positionsUpTo(length, positions);
    // Merging compares less often, which counts for all keys but numbers.
    if (columns[0].numbers) insertPositions(positions, 0, length, compare, columns[0]);
    else mergePositions(positions, 0, length, compare);
  } else if (!sortIfNearlySorted(positions, compare)) {
    positionsUpTo(length, positions);
    const digits = scratch(Float64Array, length);
    const spare = scratch(Uint32Array, length);
    const parts: Part[] = [[0, length, 0, KIND_DIGIT, MAX_PASSES]];
    const sort = { columns, range, positions, spare, digits, least: NaN, parts };
    while (parts.length) sortPart(sort, parts.pop() as Part);
  }
}

/** For each place of a sorted order, writes 1 if a group of ties starts there. */
export function markTies(columns: KeyColumn[], positions: Uint32Array, starts: Uint8Array): void {
  for (let i = 0; i < starts.length; i++)
    starts[i] ||= +(!i || compareByLevels(columns, positions[i - 1], positions[i], compareInColumn) !== 0);
}

/** Takes one step with a part, and adds what is left of it to `parts`. */
function sortPart(sort: Sort, [lo, hi, depth, at, passesLeft]: Part): void {
  const { columns, range, positions, parts } = sort;
  if (depth === columns.length || (range && (hi <= range.start || lo >= range.end))) return;
  const column = columns[depth];
  const compare = rowComparator(columns, depth);
  const { kinds, others, order } = column;
  const kind = kinds ? (at === KIND_DIGIT ? MIXED : kinds[positions[lo]]) : column.kind;
  const unit = Math.max(at, 0);
  const span = !order.compare && passesLeft ? readDigits(sort, lo, hi, column, kind, unit) : NaN;

  // Kinds and code units are whole numbers. With a bucket for each, the next pass can go on to the next digit.
  const isWhole = (kind === MIXED || kind === Kind.String) && span < 4 * (hi - lo) + ALPHABET;
  const scale = isWhole ? 1 : Math.min(MAX_BUCKETS, hi - lo) / span;
  if (span > 0 && scale > 0 && scale < Infinity) {
    const next = kind === MIXED ? 0 : unit + +isWhole;
    const ends = distribute(sort, lo, hi, span, scale);
    for (let bucket = 0; bucket < ends.length; lo = ends[bucket++]) {
      if (ends[bucket] - lo > SHORT_LENGTH) parts.push([lo, ends[bucket], depth, next, passesLeft - 1]);
      else if (ends[bucket] - lo > 1) insertPositions(positions, lo, ends[bucket], compare, column);
    }
  } else if (span !== 0 || (kind === Kind.Number && others)) {
    // The digits do not spread; or they tie, and may be those of huge bigints that do not.
    (range?.select ?? mergePositions)(positions, lo, hi, compare);
  } else if (kind === MIXED) parts.push([lo, hi, depth, 0, passesLeft]);
  else if (kind === Kind.Tuple) parts.push([lo, hi, depth, unit + 1, passesLeft - 1]);
  else if (kind === Kind.String && sort.least) {
    const strings = others as string[];
    const shared = sharedLength(Array.from(positions.subarray(lo, hi), (position) => strings[position]));
    parts.push([lo, hi, depth, shared, passesLeft]);
  } else parts.push([lo, hi, depth + 1, KIND_DIGIT, MAX_PASSES]);
}

/**
 * Sets `positions[lo..hi)` aside with their digits, which rise in sorted order. A missing key has the digit 0, and so
 * has a string that has ended. Returns how far the greatest lies from the least; `NaN` if a tuple has no number there.
 *
 * @param kind - That of all these keys; or `MIXED`, if the digit is the kind.
 */
function readDigits(
  sort: Sort,
  lo: number,
  hi: number,
  { kinds, numbers, others, order }: KeyColumn,
  kind: Kind,
  unit: number,
): number {
  const { positions, spare, digits } = sort;
  const sign = order.descending ? -1 : 1;
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = lo; i < hi; i++) {
    const position = positions[i];
    let digit = 0;
    if (kind === Kind.String) {
      const string = (others as string[])[position];
      if (unit < string.length) digit = sign * (string.charCodeAt(unit) + 1);
    } else if (kind === Kind.Tuple) {
      const element = (others as unknown[][])[position][unit];
      if (typeof element !== "number" || Number.isNaN(element)) return NaN;
      digit = sign * element;
    } else if (kind === MIXED) digit = kindOrder((kinds as Uint8Array)[position], order);
    else if (numbers) digit = sign * numbers[position];
    if (digit < least) least = digit;
    if (digit > greatest) greatest = digit;
    spare[i] = position;
    digits[i] = digit;
  }
  sort.least = least;
  return least === greatest ? 0 : greatest - least;
}

/** One stable counting pass from `spare` back to `positions`. Returns where each bucket ends. */
function distribute(
  { positions, spare, digits, least }: Sort,
  lo: number,
  hi: number,
  span: number,
  scale: number,
): Int32Array {
  const ends = scratch(Int32Array, ((span * scale) | 0) + 1);
  for (let i = lo; i < hi; i++) ends[((digits[i] - least) * scale) | 0]++;
  for (let bucket = 0, start = lo; bucket < ends.length; bucket++) {
    const count = ends[bucket];
    ends[bucket] = start;
    start += count;
  }
  for (let i = lo; i < hi; i++) positions[ends[((digits[i] - least) * scale) | 0]++] = spare[i];
  return ends;
}
