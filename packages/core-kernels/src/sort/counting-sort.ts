// Rows whose keys pack into few distinct words need one counting pass, which moves the rows themselves.

import { borrow } from "../arrays/scratch.js";
import type { KeyColumn } from "../order/column.js";
import { packable, packWords } from "./packed-words.js";
import { findStarts } from "./sort-words.js";

/** More counts than these leave the cache, or take longer to add up than the rows take to move. */
const MAX_COUNTS = 65_536;
const MAX_COUNTS_PER_ROW = 8;

/** Whether the keys of all `columns` pack into few words. */
export function isCountable(columns: KeyColumn[]): boolean {
  const { count, range } = packable(columns);
  return count === columns.length && range <= Math.min(MAX_COUNTS, MAX_COUNTS_PER_ROW * columns[0].length);
}

/** Writes the `rows` to `sorted` in the order of their countable `columns`. */
export function sortByCounting(columns: KeyColumn[], rows: unknown[], sorted: unknown[]): void {
  const { length } = sorted;
  const { count, range } = packable(columns);
  const words = borrow(Uint32Array, length);
  const starts = borrow(Int32Array, range);
  packWords(columns, count, words);
  findStarts(words, 0, length, 0, -1, starts, range);
  placeRows(rows, words, starts, sorted);
}

function placeRows(rows: unknown[], words: Uint32Array, starts: Int32Array, sorted: unknown[]): void {
  for (let i = 0; i < words.length; i++) sorted[starts[words[i]]++] = rows[i];
}
