// The order of a table: our way, the native way, and as code.

import { toSortedByCachedKey } from "@x/cached-key";
import { name as rootName } from "../../../package.json";
import { codeOfLevel, levelOf } from "./column-types.js";
import type { Column, Row, SortColumn, Table } from "./types.js";

/** A click turns its column around if that is sorted by. With `adds`, the other columns stay. */
export function afterClick(sorting: SortColumn[], column: Column, adds: boolean): SortColumn[] {
  const old = sorting.find((each) => each.column === column);
  const clicked = { column, descending: old ? !old.descending : false };
  if (!adds) return [clicked];
  return old ? sorting.map((each) => (each === old ? clicked : each)) : [...sorting, clicked];
}

/** Throws an error that names the cell, if one cannot be read. */
export function ourOrder({ rows, sorting }: Table, locale: string): Row[] {
  const levels = sorting.map(({ column, descending }) => {
    const { key, compare } = levelOf(column, locale);
    const namingCell = (row: Row, i: number): ReturnType<typeof key> => {
      try {
        return key(row);
      } catch {
        const choice = column.type === "number" ? "the locale or the column's type" : "the column's type";
        throw new Error(
          `Row ${i + 1}, column "${column.name}": cannot read "${row[column.name]}". Choose ${choice} to fit it.`,
        );
      }
    };
    return compare ? { key: namingCell, compare, descending } : { key: namingCell, descending };
  });
  return toSortedByCachedKey(rows, levels);
}

/** For built-in data, whose cells have their types already, and are `null` where blank. */
export function nativeOrder({ rows, sorting }: Table, locale: string): Row[] {
  const { compare } = new Intl.Collator(locale);
  return rows.slice().sort((a, b) => {
    for (const { column, descending } of sorting) {
      const left = a[column.name];
      const right = b[column.name];
      if (left === right) continue;
      if (left === null || right === null) return left === null ? 1 : -1;
      const result =
        typeof left === "string" ? compare(left, right as string) : (left as number) - (right as number);
      if (result) return descending ? -result : result;
    }
    return 0;
  });
}

export function codeOf({ sorting }: Table, locale: string): string {
  if (!sorting.length) return "// Click a heading to sort.";
  const levels = sorting.map(
    ({ column, descending }) =>
      `  { ${codeOfLevel(column, locale)}${descending ? ", descending: true" : ""} },`,
  );
  const uses = (name: string): boolean => levels.some((level) => level.includes(`: ${name}(`));
  const imports = Object.entries({
    "cached-key": ["toSortedByCachedKey"],
    cells: ["asDate", "asNumber", "asText"].filter(uses),
    collation: ["collation"].filter(uses),
  }).flatMap(([from, names]) =>
    names.length ? `import { ${names.join(", ")} } from "${rootName}/${from}";` : [],
  );
  return [...imports, "", "const sorted = toSortedByCachedKey(rows, [", ...levels, "]);"].join("\n");
}
