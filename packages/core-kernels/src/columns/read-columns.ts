import { ownCopy } from "../own-copy.js";
import { type Column, type Level, releaseColumns, takeColumn } from "./column.js";
import { fills } from "./fill.js" with { repeat: "16" };

/** From this length on, V8 takes new memory from the system for an array, which can cost more than filling it. */
const LARGE_LENGTH = 1 << 14;

const owners: string[] = [];
/** The `values` of an earlier long column, emptied. */
let spareValues: WeakRef<unknown[]> | undefined;

function readColumn<T>(items: T[], level: Level<T>): Column {
  const { length } = items;
  const column = takeColumn(length);
  const fill = ownCopy(fills, owners, level.key, length);
  const spare = spareValues;
  const room = length < LARGE_LENGTH ? undefined : spare?.deref();
  if (room && room.length >= length) {
    // Taken for as long as it may be in use, since a key may sort too.
    spareValues = undefined;
    fill(column, items, level, room);
    if (!column.values) spareValues = spare;
  } else fill(column, items, level);
  return column;
}

/** Calls each level's key once per item, in index order. Pass the result to `discardColumns` when done. */
export function readColumns<T>(items: T[], levels: Level<T>[]): Column {
  const first = readColumn(items, levels[0]);
  for (let i = 1, last = first; i < levels.length; i++) last = last.next = readColumn(items, levels[i]);
  return first;
}

/** `releaseColumns` for columns of `length` keys, which also keeps the first one's `values` for another call. */
export function discardColumns(first: Column, length: number, used: boolean): void {
  if (first.values && length >= LARGE_LENGTH)
    spareValues = new WeakRef(first.values.fill(undefined, 0, length));
  releaseColumns(first, used);
}
