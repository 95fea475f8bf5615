import { ownCopy } from "../own-copy.js";
import { type Column, type Level, takeColumn } from "./column.js";
import { fills } from "./fill.js" with { repeat: "16" };

const owners: string[] = [];

function readColumn<T>(items: T[], level: Level<T>): Column {
  const column = takeColumn(items.length);
  ownCopy(fills, owners, level.key, items.length)(column, items, level);
  return column;
}

/** Calls each level's key once per item, in index order. Pass the result to `releaseColumns` when done. */
export function readColumns<T>(items: T[], levels: Level<T>[]): Column {
  const first = readColumn(items, levels[0]);
  for (let i = 1, last = first; i < levels.length; i++) last = last.next = readColumn(items, levels[i]);
  return first;
}
