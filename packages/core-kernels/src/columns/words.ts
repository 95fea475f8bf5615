// Turns a range's keys into small integers that never contradict their order.
import type { Column } from "./column.js";

/** Every class of a column is below `2 ** CLASS_BITS`. */
const CLASS_BITS = 5;
/** With 16 words for each element, evenly spread keys rarely share one. */
const EXTRA_BITS = 4;
/** Words stay small integers in every engine. */
const MAX_BITS = 30;

/** Writes each key's class as its word, and returns the bits in a word. */
export function classesToWords(
  { classes }: Column,
  positions: Uint32Array,
  words: Int32Array,
  lo: number,
  hi: number,
): number {
  for (let i = lo; i < hi; i++) words[i] = classes[positions[i]];
  return CLASS_BITS;
}

/**
 * Spreads the keys' numbers over the words. Returns the bits in a word, or 0 if the numbers all tie.
 * Where a few bits tell the keys apart exactly, the next level's numbers fill the rest: that saves reading
 * them group by group, from all over their column.
 *
 * @param used - Bits that earlier levels have put into the words.
 */
export function numbersToWords(
  { numbers, values, next }: Column,
  positions: Uint32Array,
  words: Int32Array,
  lo: number,
  hi: number,
  used = 0,
): number {
  let least = Infinity;
  let greatest = -Infinity;
  let integers = true;
  for (let i = lo; i < hi; i++) {
    const number = numbers[positions[i]];
    if (number < least) least = number;
    if (number > greatest) greatest = number;
    integers &&= Math.floor(number) === number;
  }
  if (least === greatest) return used;

  const range = greatest - least;
  const room = Math.min(MAX_BITS, 32 - Math.clz32(hi - lo) + EXTRA_BITS) - used;
  const exact = integers && range < 1 << room;
  const bits = exact ? 32 - Math.clz32(range) : room;
  const scale = exact ? 1 : ((1 << bits) - 1) / range;
  if (scale > 0 && scale < Infinity) {
    const earlier = used && -1;
    for (let i = lo; i < hi; i++)
      words[i] = ((words[i] & earlier) << bits) | ((numbers[positions[i]] - least) * scale);
    return bits + EXTRA_BITS < room && !values && next && !next.mixed
      ? numbersToWords(next, positions, words, lo, hi, used + bits)
      : used + bits;
  }
  // The range or its inverse overflows. Splitting off both extremes leaves, as a rule, one that does not.
  for (let i = lo; !used && i < hi; i++)
    words[i] = +(numbers[positions[i]] > least) + +(numbers[positions[i]] === greatest);
  return used || 2;
}
