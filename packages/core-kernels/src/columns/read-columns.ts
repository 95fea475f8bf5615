import { ownCopy } from "../own-copy.js";
import { type Column, type Level, takeColumn } from "./column.js";
import { fills } from "./fill.js" with { repeat: "16" };
import { keepSpare, takeSpare } from "./spare-array.js";

const owners: string[] = [];

/** A column that holds a level's keys up to `to`: a new one, or `column`, which holds some of them. */
export function readColumn<T>(
  items: T[],
  level: Level<T>,
  to: number,
  column: Column = takeColumn(items.length),
): Column {
  const fill = ownCopy(fills, owners, level.key, items.length);
  const room = takeSpare(items.length);
  fill(column, items, level, room, to);
  if (room && column.values !== room) keepSpare(room, 0);
  return column;
}

/**
 * Calls each level's key once per item, in index order.
 *
 * @param begun - The first level's column, if some of its keys have been read.
 */
export function readColumns<T>(items: T[], levels: Level<T>[], begun?: Column): Column {
  const { length } = items;
  const first = readColumn(items, levels[0], length, begun);
  for (let i = 1, last = first; i < levels.length; i++)
    last = last.next = readColumn(items, levels[i], length);
  return first;
}
