// Columns of small whole numbers, as the digits of one word for each row. Their order is then that of the words.

import { type KeyColumn, kindOrder, Place } from "../order/column.js";

/** A word stays a small integer in every engine. */
const MAX_RANGE = 2 ** 30;
/** A column with missing keys has digits for them, below and above its values. */
const MISSING_DIGITS = Place.Last - Place.MissingLast + 1 + Place.Values;

/** How many of the first columns fit one word, and how many values that can have. */
export function packable(columns: KeyColumn[]): { count: number; range: number } {
  let count = 0;
  let range = 1;
  while (count < columns.length && range * rangeOfDigit(columns[count]) <= MAX_RANGE)
    range *= rangeOfDigit(columns[count++]);
  return { count, range };
}

function rangeOfDigit({ numbers, isWhole, min, max, kinds }: KeyColumn): number {
  return numbers && isWhole ? max - min + 1 + (kinds ? MISSING_DIGITS : 0) : Infinity;
}

/** Writes the word of each row, from the first `count` columns. */
export function packWords(columns: KeyColumn[], count: number, words: Uint32Array): void {
  for (let depth = 0; depth < count; depth++) appendDigit(columns[depth], words, depth > 0);
}

function appendDigit(column: KeyColumn, words: Uint32Array, hasDigits: boolean): void {
  const { kind, kinds, order, length } = column;
  const numbers = column.numbers as Float64Array;
  const range = rangeOfDigit(column) | 0;
  const base = hasDigits ? range : 0;
  const sign = order.descending ? -1 : 1;
  const first = (order.descending ? column.max : column.min) | 0;
  const offset = kinds ? Place.Values : 0;
  for (let i = 0; i < length; i++) {
    const digit =
      kinds !== undefined && kinds[i] !== kind
        ? digitOfMissing(kindOrder(kinds[i], order), range)
        : offset + Math.imul(sign, (numbers[i] | 0) - first);
    words[i] = Math.imul(words[i], base) + digit;
  }
}

function digitOfMissing(place: number, range: number): number {
  return place < Place.Values ? place : range - 1 - (Place.Last - place);
}
