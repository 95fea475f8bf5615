import type { Indexed } from "../types.js";
import { addKey, type KeyColumn } from "./column.js";
import type { KeyFunction } from "./keys.js";
import { Kind, numberInOrder } from "./natural.js";

/** Adds the keys of `items[from..to)` to `column`. Most are numbers, dates or strings like the first, and need no more checks. */
export function readKeys(
  column: KeyColumn,
  items: Indexed,
  key: KeyFunction,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++) {
    const value = key(items[i]);
    // biome-ignore lint/suspicious/noSelfCompare: in an interpreter, `Number.isNaN` is a lookup and a call.
    if (typeof value === "number" && value === value && column.kind === Kind.Number)
      (column.numbers as Float64Array)[i] = value;
    else if (typeof value === "string" && column.kind === Kind.String)
      (column.others as unknown[])[i] = value;
    else if (column.kind === Kind.Date) addDate(column, i, value);
    else addKey(column, i, value);
  }
}

function addDate(column: KeyColumn, i: number, value: unknown): void {
  const time = numberInOrder(value, 1, true);
  if (Number.isNaN(time)) addKey(column, i, value);
  else (column.numbers as Float64Array)[i] = time;
}
