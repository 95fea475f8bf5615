// Rows whose keys pack into few distinct words need one counting pass, which moves the rows themselves.

import { borrow } from "../arrays/scratch.js";
import type { KeyColumn } from "../order/column.js";
import { packable, packWords } from "./packed-words.js";
import { findStarts } from "./sort-words.js";

/** More counts than these leave the cache, or take longer to add up than the rows take to move. */
const MAX_COUNTS = 65_536;
const MAX_COUNTS_PER_ROW = 8;

/** Writes the `rows` to `sorted` in the order of their `columns`. False, with nothing written, unless the words are few. */
export function sortByCounting(columns: KeyColumn[], rows: () => unknown[], sorted: unknown[]): boolean {
  const { length } = sorted;
  const { count, range } = packable(columns);
  if (count < columns.length || range > Math.min(MAX_COUNTS, MAX_COUNTS_PER_ROW * length)) return false;
  const words = borrow(Uint32Array, length);
  const starts = borrow(Int32Array, range);
  packWords(columns, count, words);
  findStarts(words, 0, length, 0, -1, starts, range);
  placeRows(rows(), words, starts, sorted);
  return true;
}

function placeRows(rows: unknown[], words: Uint32Array, starts: Int32Array, sorted: unknown[]): void {
  for (let i = 0; i < words.length; i++) sorted[starts[words[i]]++] = rows[i];
}
