// The order of a table: our way, and the native way.
import { toSortedByCachedKey } from "@x/cached-key";
import { levelOf, misfit } from "./column-types.js";
import type { Row, SortColumn, Table } from "./types.js";
import { quoted } from "./words.js";

/** Throws an error that names the column and the cell, if one cannot be read. */
export function ourOrder({ columns, rows, parsed }: Table, sorting: SortColumn[], locale: string): Row[] {
  const levels = sorting.map(({ column, descending }) => {
    const { name, type } = columns[column];
    const { key, compare } = levelOf(type, column, locale);
    const namingCell = (row: Row): ReturnType<typeof key> => {
      try {
        return key(row);
      } catch {
        throw Error(
          `In ${quoted(name)}, ${misfit(row[column], type, locale)}. Choose another type or locale.`,
        );
      }
    };
    const level = { key: parsed ? namingCell : key, descending };
    return compare ? { ...level, compare } : level;
  });
  return toSortedByCachedKey(rows, levels);
}

/** For built-in data, whose cells have their types already, and are `null` where blank. */
export function nativeOrder({ rows }: Table, sorting: SortColumn[], locale: string): Row[] {
  const { compare } = new Intl.Collator(locale);
  return rows.slice().sort((a, b) => {
    for (const { column, descending } of sorting) {
      const left = a[column];
      const right = b[column];
      if (left === right) continue;
      if (left === null || right === null) return left === null ? 1 : -1;
      const result =
        typeof left === "string" ? compare(left, right as string) : (left as number) - (right as number);
      if (result) return descending ? -result : result;
    }
    return 0;
  });
}
