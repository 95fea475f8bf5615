// The memory of one sort. src/accelerators/keys/sorter.ts repeats the sizes.

/** The radix sort's histogram, which fills the memory up to `records`. */
export const COUNTS: usize = 0;

export let count: usize = 0;
/** Only the groups that reach into [start, end) are sorted any further. */
export let start: usize = 0;
export let end: usize = 0;

/** The order so far. Each record has a position in its low half, and a digit of that position's key in its high half. */
export const records: usize = 32768;
/** For each record, and once more after the last: 1 if it is the first of a group of ties. */
export let starts: usize = 0;
/** By position: a byte; or the key's number, as a 64-bit word; or where its text starts, as a 32-bit offset. */
export let words: usize = 0;
/** As long as the records. */
export let spare: usize = 0;
/** Each string's bytes and a zero, by position. */
export let text: usize = 0;

/** Lays the memory out for `length` keys, and writes nothing to it. */
export function configure(length: usize, from: usize, to: usize): void {
  const slots = (length + 8) & ~7;
  count = length;
  start = from;
  end = to;
  starts = records + 8 * slots;
  words = starts + slots;
  spare = words + 8 * slots;
  text = spare + 8 * slots;
}
