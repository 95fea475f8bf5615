import type { Indexed } from "../types.js";
import { addKey, createColumn, type KeyColumn } from "./column.js";
import type { KeyFunction } from "./keys.js";
import { type CheckedLevel, itself } from "./levels.js";
import { Kind } from "./natural.js";
import type { CheckedOrder } from "./options.js";
import { readKeys } from "./read-keys.js";
import { type Split, splitColumns, splitUpTo, startSplit } from "./split-tuples.js";

/** What stands in for `readKeys` and for a level's key. */
export interface Reader {
  read: typeof readKeys;
  key: KeyFunction;
}

/** The rows of a sorted table lie scattered in memory. All levels read so many in turn, while they are in cache. */
const BLOCK = 1024;

/**
 * One column for each level, or several if its keys are tuples. Calls each level's key once per item, in a sequence that depends
 * on nothing but the number of items and levels.
 */
export function readColumns(items: Indexed, levels: CheckedLevel[], readers?: Reader[]): KeyColumn[] {
  const { length } = items;
  const columns = levels.map(({ order }) => createColumn(length, order));
  const splits: Split[] = [];
  for (let from = 0; from < length; from += BLOCK) {
    const to = Math.min(from + BLOCK, length);
    for (let depth = 0; depth < levels.length; depth++) {
      const reader = readers?.[depth];
      (reader?.read ?? readKeys)(columns[depth], items, (reader ?? levels[depth]).key, from, to);
      if (columns[depth].kind !== Kind.Tuple) continue;
      splits[depth] ??= startSplit(columns[depth]);
      splitUpTo(splits[depth], to);
    }
  }
  if (!splits.length) return columns;
  return columns.flatMap((column, depth) => (splits[depth] ? splitColumns(splits[depth]) : column));
}

/** The column of values that are their own keys. */
export function columnOf(values: Indexed, order: CheckedOrder): KeyColumn {
  const column = createColumn(values.length, order);
  readKeys(column, values, itself, 0, values.length);
  return column;
}

/** The same for the plain view of a typed array, which needs no snapshot. */
export function columnOfTyped(v: Indexed, order: CheckedOrder): KeyColumn {
  const column = createColumn(v.length, order);
  const keys = typeof v[0] === "number" ? new Float64Array(v as Indexed<number>) : v;
  for (let i = 0; i < keys.length; i++) addKey(column, i, keys[i]);
  return column;
}
