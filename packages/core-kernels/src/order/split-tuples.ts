// Comparing tuples is slow, since each lies apart in memory. As columns, their elements sort as fast as levels do.

import type { Indexed } from "../types.js";
import { addKey, addKind, createColumn, type KeyColumn } from "./column.js";
import { Kind } from "./natural.js";

/** Each element costs a pass over all keys, however few are that long. Later ones are compared. */
const MAX_ELEMENTS = 8;
/** The longest of so many keys decides how many columns there are. */
const SAMPLE_LENGTH = 64;

/** Columns that give the same order. For one that holds tuples, there is one for each of their first elements. */
export function splitTuples(columns: KeyColumn[]): KeyColumn[] {
  const hasTuples = ({ kind }: KeyColumn): boolean => kind === Kind.Tuple;
  return columns.some(hasTuples)
    ? columns.flatMap((column) => (hasTuples(column) ? elementsOf(column) : column))
    : columns;
}

function elementsOf(column: KeyColumn): KeyColumn[] {
  const { kinds, order, length } = column;
  const keys = column.others as unknown[][];
  const width = Math.min(Math.max(...Array.from(keys.slice(0, SAMPLE_LENGTH), lengthOf), 1), MAX_ELEMENTS);
  const elements = Array.from({ length: width }, () => createColumn(length, order));
  let isUneven = false;
  for (let i = 0; i < length; i++) {
    const count = lengthOf(keys[i]);
    isUneven ||= count !== width;
    for (let at = 0; at < width; at++) {
      if (at < count) addKey(elements[at], i, keys[i].at(at));
      else addKind(elements[at], i, Kind.Ended);
    }
  }
  // The kinds come before the elements, and the keys themselves decide what those leave tied.
  if (kinds) elements.unshift({ ...column, numbers: undefined, others: undefined });
  return isUneven ? [...elements, column] : elements;
}

function lengthOf(key: unknown): number {
  return typeof key === "object" ? (key as Indexed).length : 0;
}
