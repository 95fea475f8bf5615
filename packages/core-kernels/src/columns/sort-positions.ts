import { type Column, compareAt, type Level, readColumns, releaseColumns } from "./column.js";
import { sortColumn } from "./sort-column.js";

/**
 * The positions of `items` in stable sorted order, or `undefined` where that is the order they have.
 * With fewer than two items no key is called.
 */
export function sortPositions<T>(items: T[], levels: Level<T>[]): Uint32Array | undefined {
  const { length } = items;
  if (length < 2 || !levels.length) return undefined;
  const column = readColumns(items, levels);
  const positions = isInOrder(column, length) ? undefined : identity(length);
  if (positions) sortColumn(column, positions, 0, length);
  releaseColumns(column);
  return positions;
}

function isInOrder(column: Column, length: number): boolean {
  for (let i = 1; i < length; i++) if (compareAt(column, i, i - 1) < 0) return false;
  return true;
}

/** The positions `0` to `length - 1`. */
export function identity(length: number): Uint32Array {
  const positions = new Uint32Array(length);
  for (let i = 0; i < length; i++) positions[i] = i;
  return positions;
}
