import { ownCopy } from "../own-copy.js";
import { type Column, type Level, releaseColumns, takeColumn } from "./column.js";
import { fills } from "./fill.js" with { repeat: "16" };

const owners: string[] = [];

/** Calls each level's key once per item, in index order, and lends the columns to `use`. */
export function withColumns<T, R>(items: T[], levels: Level<T>[], use: (first: Column) => R): R {
  const first = takeColumn(items.length);
  try {
    let column = first;
    levels.forEach((level, i) => {
      if (i) column = column.next = takeColumn(items.length);
      ownCopy(fills, owners, level.key, items.length)(column, items, level);
    });
    return use(first);
  } finally {
    releaseColumns(first);
  }
}
