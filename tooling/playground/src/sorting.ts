// One page of a table, our way and the native way.
import { collation } from "@x/collation";
import { sortedSliceByKey } from "@x/partial-sort";
import type { Row } from "./data-sets.js";

export interface SortColumn {
  field: string;
  descending: boolean;
}

/** A click turns its column around if that is sorted by. With `adds`, the other columns stay. */
export function afterClick(sorting: SortColumn[], field: string, adds: boolean): SortColumn[] {
  const old = sorting.find((column) => column.field === field);
  const clicked = { field, descending: old ? !old.descending : false };
  if (!adds) return [clicked];
  return old ? sorting.map((column) => (column === old ? clicked : column)) : [...sorting, clicked];
}

export function ourPage(
  rows: Row[],
  sorting: SortColumn[],
  locale: string,
  start: number,
  end: number,
): Row[] {
  const levels = sorting.map(({ field, descending }) => {
    const level = { key: (row: Row) => row[field], descending };
    return typeof rows[0][field] === "string" ? { ...level, compare: collation(locale) } : level;
  });
  return sortedSliceByKey(rows, start, end, levels);
}

export function nativePage(
  rows: Row[],
  sorting: SortColumn[],
  locale: string,
  start: number,
  end: number,
): Row[] {
  const { compare } = new Intl.Collator(locale);
  const byColumns = (a: Row, b: Row): number => {
    for (const { field, descending } of sorting) {
      const left = a[field];
      const result =
        typeof left === "string" ? compare(left, b[field] as string) : left - (b[field] as number);
      if (result) return descending ? -result : result;
    }
    return 0;
  };
  return rows.slice().sort(byColumns).slice(start, end);
}
