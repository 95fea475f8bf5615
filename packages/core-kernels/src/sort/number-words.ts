// Words that never fall as a group's numbers rise. Close numbers may share one.

import type { KeyColumn } from "../order/column.js";
import { bitsOf, type Words } from "./sort-words.js";

/** Numbers crowd together if three samples lie within this share of their range. */
const CROWDED_SHARE = 1 / 32;
/** They are then spread by their floats, which are worth it if they have at least so many bits to tell apart. */
const MIN_FLOAT_BITS = 24;

/** Writes words of `bits` bits for `[lo, hi)`. False if all its numbers are equal. */
export function numberWords(column: KeyColumn, all: Words, lo: number, hi: number, bits: number): boolean {
  const { positions, words } = all;
  const numbers = column.numbers as Float64Array;
  const { min, max } = rangeIn(numbers, positions, lo, hi);
  if (min === max) return false;
  const { descending } = column.order;
  const a = numbers[positions[lo]];
  const b = numbers[positions[(lo + hi) >>> 1]];
  const c = numbers[positions[hi - 1]];
  const isSpread = Math.max(a, b, c) - Math.min(a, b, c) > CROWDED_SHARE * (max - min);
  const isLinear = isSpread || bitsOf(floatRank(max) - floatRank(min)) < MIN_FLOAT_BITS;
  const first = descending ? max : min;
  const last = descending ? min : max;
  const origin = isLinear ? first : floatRank(first);
  const scale = ((1 << bits) - 1) / ((isLinear ? last : floatRank(last)) - origin);
  if (isLinear) for (let i = lo; i < hi; i++) words[i] = (numbers[positions[i]] - origin) * scale;
  else for (let i = lo; i < hi; i++) words[i] = (floatRank(numbers[positions[i]]) - origin) * scale;
  return true;
}

function rangeIn(
  numbers: Float64Array,
  positions: Uint32Array,
  lo: number,
  hi: number,
): { min: number; max: number } {
  let min = Infinity;
  let max = -Infinity;
  for (let i = lo; i < hi; i++) {
    const number = numbers[positions[i]];
    if (number < min) min = number;
    if (number > max) max = number;
  }
  return { min, max };
}

const FLOAT = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(4));

/** How many 32-bit floats lie between zero and `number`, with its sign. That is about its logarithm, and is finite. */
function floatRank(number: number): number {
  FLOAT.setFloat32(0, number, true);
  const bits = FLOAT.getInt32(0, true);
  return bits < 0 ? (-0x80000000 - bits) | 0 : bits;
}
