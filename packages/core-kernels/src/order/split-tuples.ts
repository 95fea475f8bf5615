// Comparing tuples is slow, since each lies apart in memory. As columns, their elements sort as fast as levels do.
// They are split as they are read, and then let go, so that the garbage collector need not move them.

import type { Indexed } from "../types.js";
import { addKey, addKind, createColumn, type KeyColumn } from "./column.js";
import { Kind } from "./natural.js";

/** Each element costs a pass over all keys, however few are that long. Later ones are compared. */
const MAX_ELEMENTS = 8;
/** The longest of so many keys decides how many columns there are. */
const SAMPLE_LENGTH = 64;
/** Stands for a tuple that lies wholly in the columns. Any key that ties with it in those is equal or longer, so their order stays. */
const USED_UP: unknown[] = [];

/** A column of tuples, of which the first `done` are split. */
export interface Split {
  column: KeyColumn;
  /** One column for each of the first elements. */
  elements: KeyColumn[];
  done: number;
  /** Whether some key is no tuple, or has another number of elements. */
  isUneven: boolean;
}

export function startSplit(column: KeyColumn): Split {
  const sample = (column.others as unknown[]).slice(0, SAMPLE_LENGTH);
  const width = Math.min(Math.max(...Array.from(sample, lengthOf), 1), MAX_ELEMENTS);
  const elements = Array.from({ length: width }, () => createColumn(column.length, column.order));
  return { column, elements, done: 0, isUneven: false };
}

/** Splits the keys before position `end`. */
export function splitUpTo(split: Split, end: number): void {
  const { elements } = split;
  const keys = split.column.others as unknown[][];
  for (let i = split.done; i < end; i++) {
    const count = lengthOf(keys[i]);
    if (count !== elements.length) split.isUneven = true;
    for (let at = 0; at < elements.length; at++) {
      if (at < count) addKey(elements[at], i, keys[i].at(at));
      else addKind(elements[at], i, Kind.Ended);
    }
    if (count > 0 && count <= elements.length) keys[i] = USED_UP;
  }
  split.done = end;
}

/** Columns that give the order of the keys: their kinds, their first elements, and then the keys themselves. */
export function splitColumns({ column, elements, isUneven }: Split): KeyColumn[] {
  const kinds = column.kinds ? [{ ...column, numbers: undefined, others: undefined }] : [];
  return [...kinds, ...elements, ...(isUneven ? [column] : [])];
}

function lengthOf(key: unknown): number {
  return typeof key === "object" ? (key as Indexed).length : 0;
}
