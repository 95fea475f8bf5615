import type { Indexed } from "../types.js";
import { addKey, type KeyColumn, noteRange } from "./column.js";
import type { KeyFunction } from "./keys.js";
import { Kind, numberInOrder } from "./natural.js";

const MAX_WHOLE = 0x7fffffff;
const MIN_WHOLE = -0x80000000;

/**
 * Adds the keys of `items[from..to)` to `column`. Most are numbers, dates or strings like the first, and need no more checks.
 * Only the range of whole numbers is of use, and integers keep the loop short, so that it can wait for more rows at once.
 */
export function readKeys(
  column: KeyColumn,
  items: Indexed,
  key: KeyFunction,
  from: number,
  to: number,
): void {
  let min = MAX_WHOLE;
  let max = MIN_WHOLE;
  let isWhole = true;
  for (let i = from; i < to; i++) {
    const value = key(items[i]);
    // biome-ignore lint/suspicious/noSelfCompare: in an interpreter, `Number.isNaN` is a lookup and a call.
    if (typeof value === "number" && value === value && column.kind === Kind.Number) {
      (column.numbers as Float64Array)[i] = value;
      const whole = value | 0;
      if (whole !== value) isWhole = false;
      if (whole < min) min = whole;
      if (whole > max) max = whole;
    } else if (typeof value === "string" && column.kind === Kind.String)
      (column.others as unknown[])[i] = value;
    else if (column.kind === Kind.Date && !column.isWhole) addDate(column, i, value);
    else addKey(column, i, value);
  }
  noteRange(column, min, max, isWhole);
}

function addDate(column: KeyColumn, i: number, value: unknown): void {
  const time = numberInOrder(value, 1, true);
  if (Number.isNaN(time)) addKey(column, i, value);
  else (column.numbers as Float64Array)[i] = time;
}
