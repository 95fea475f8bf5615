// Sorts a group of ties by the highest bits in which its words differ, and then each group that this leaves.
import { hasEnded, Source, source, wordAt } from "./encode";
import { end, records, spare, start, starts } from "./layout";
import { bitsWorthSorting, MAX_DIGIT_BITS, sortRecords } from "./records";

/** Where less than this share of a group is wanted, one pass finds the part to go on with. */
const NARROW_SHARE: usize = 4;

export function refineGroups(): void {
  let lo = start;
  while (!load<u8>(starts + lo)) lo--;
  while (lo < end) {
    let hi = lo + 1;
    while (!load<u8>(starts + hi)) hi++;
    if (hi - lo > 1) sortGroup(lo, hi, 0);
    lo = hi;
  }
}

function positionAt(i: usize): usize {
  return load<u32>(records + (i << 3));
}

function digitAt(i: usize): u32 {
  return load<u32>(records + (i << 3), 4);
}

/** What `readWords` has found: the extremes, and the bits that are not the same in all words. */
let least: u64 = 0;
let greatest: u64 = 0;
let differing: u64 = 0;

/** Copies a group's words to `spare`. */
function readWords(lo: usize, hi: usize, depth: usize): void {
  let low: u64 = -1;
  let high: u64 = 0;
  let inAll: u64 = -1;
  let inAny: u64 = 0;
  for (let i = lo; i < hi; i++) {
    const word = inline.always(wordAt(positionAt(i), depth));
    store<u64>(spare + (i << 3), word);
    low = min(low, word);
    high = max(high, word);
    inAll &= word;
    inAny |= word;
  }
  least = low;
  greatest = high;
  differing = inAll ^ inAny;
}

/** Sorts by the words in `spare`, without as many low bits as it returns: none, if those are the same in all. */
function sortByHighBits(lo: usize, hi: usize): usize {
  const isNarrow = (min(hi, end) - max(lo, start)) * NARROW_SHARE < hi - lo;
  const maxBits: i64 = isNarrow ? min(MAX_DIGIT_BITS, 32 - <i32>clz(hi - lo)) : bitsWorthSorting(hi - lo);
  const sameBits = <i64>ctz(differing);
  let shift = max(sameBits, 64 - <i64>clz(greatest - least) - maxBits);
  if (((greatest >> shift) - (least >> shift)) >> maxBits) shift++;
  const base = least >> shift;
  const toSpare = spare - records;
  const first = records + (lo << 3);
  const last = records + (hi << 3);
  for (let at = first; at < last; at += 8) {
    store<u64>(at, (((load<u64>(at + toSpare) >> shift) - base) << 32) | load<u32>(at));
  }
  sortRecords(first, last, 64 - <i32>clz((greatest >> shift) - base));
  return shift === sameBits ? 0 : <usize>shift;
}

/** Sorts the records [lo, hi), whose text agrees before `depth`, and marks their groups. */
function sortGroup(lo: usize, hi: usize, depth: usize): void {
  while (lo < end && hi > start) {
    readWords(lo, hi, depth);
    if (!differing) {
      if (source !== Source.Text || hasEnded(positionAt(lo), depth, 8)) return;
      depth += 8;
      continue;
    }
    const ignoredBits = sortByHighBits(lo, hi);
    if (!ignoredBits && source !== Source.Text) {
      for (let i = lo + 1; i < hi; i++) store<u8>(starts + i, digitAt(i) !== digitAt(i - 1));
      return;
    }

    const agreed: usize = source === Source.Text ? (64 - ignoredBits) >> 3 : 0;
    // A group of more than half is left to this loop, which keeps the recursion logarithmic.
    let nextLo: usize = 0;
    let nextHi: usize = 0;
    for (let from = lo, to = lo + 1; from < hi; from = to++) {
      store<u8>(starts + from, 1);
      while (to < hi && digitAt(to) === digitAt(from)) to++;
      if (to - from < 2 || hasEnded(positionAt(from), depth, agreed)) continue;
      if (to - from <= (hi - lo) >> 1) sortGroup(from, to, depth + agreed);
      else {
        nextLo = from;
        nextHi = to;
      }
    }
    lo = nextLo;
    hi = nextHi;
    depth += agreed;
  }
}
