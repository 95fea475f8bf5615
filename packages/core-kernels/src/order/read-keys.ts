import type { Indexed } from "../types.js";
import { addKey, type KeyColumn, noteRange } from "./column.js";
import type { KeyFunction } from "./keys.js";
import { Kind } from "./natural.js";

/**
 * Adds the keys of `items[from..to)` to `column`. Most are numbers or strings like the first, and need no call.
 */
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
    // biome-ignore lint/suspicious/noSelfCompare: in an interpreter, `Number.isNaN` is a lookup and a call.
    if (typeof value === "number" && value === value && column.kind === Kind.Number) {
      (column.numbers as Float64Array)[i] = value;
      if (value < min) min = value;
      if (value > max) max = value;
      if (value !== (value | 0)) isWhole = false;
    } else if (typeof value === "string" && column.kind === Kind.String)
      (column.others as unknown[])[i] = value;
    else addKey(column, i, value);
  }
  noteRange(column, min, max, isWhole);
}
