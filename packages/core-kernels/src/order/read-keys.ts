import type { Indexed } from "../types.js";
import { addKey, type KeyColumn, noteRange } from "./column.js";
import type { KeyFunction } from "./keys.js";
import { Kind, timeOf } from "./natural.js";

/** Adds the keys of `items[from..to)` to `column`. Most are numbers, dates or strings like the first, and need no more checks. */
export function readKeys(
  column: KeyColumn,
  items: Indexed,
  key: KeyFunction,
  from: number,
  to: number,
): void {
  let { min, max, isWhole } = column;
  for (let i = from; i < to; i++) {
    const value = key(items[i]);
    const number = column.kind === Kind.Number ? value : column.kind === Kind.Date && timeOf(value);
    // biome-ignore lint/suspicious/noSelfCompare: in an interpreter, `Number.isNaN` is a lookup and a call.
    if (typeof number === "number" && number === number) {
      (column.numbers as Float64Array)[i] = number;
      if (number < min) min = number;
      if (number > max) max = number;
      if (number !== (number | 0)) isWhole = false;
    } else if (typeof value === "string" && column.kind === Kind.String)
      (column.others as unknown[])[i] = value;
    else addKey(column, i, value);
  }
  noteRange(column, min, max, isWhole);
}
