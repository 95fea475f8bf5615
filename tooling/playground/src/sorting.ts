// The order of a table: our way, the native way, and as code.

import { toSortedByCachedKey } from "@x/cached-key";
import { name as rootName } from "../../../package.json";
import { faultOf, levelOf } from "./column-types.js";
import type { Reading, Row, SortColumn, Table } from "./types.js";
import { quoted } from "./words.js";

/** Progress is reported once for so many rows. */
const STEP = 10_000;

/** Throws an error that names the line, the column and the cause, if a cell cannot be read. */
export function ourOrder(
  { columns, rows, lines, report }: Table,
  sorting: SortColumn[],
  language: string,
  onProgress?: (share: number) => void,
): Row[] {
  const levels = sorting.map(({ column, descending }) => {
    const { key, compare } = levelOf(columns[column], column, report, language);
    const namingCell = (row: Row, i: number): ReturnType<typeof key> => {
      if (i % STEP === STEP - 1) onProgress?.(i / rows.length);
      try {
        return key(row);
      } catch (error) {
        const fault = faultOf(columns[column], `${row[column]}`, report as Reading, error as Error);
        throw Error(`Line ${lines?.[i]}, column ${quoted(columns[column].name)}: ${fault}`);
      }
    };
    const level = { key: lines ? namingCell : key, descending };
    return compare ? { ...level, compare } : level;
  });
  return toSortedByCachedKey(rows, levels);
}

/** For built-in data, whose cells have their types already, and are `null` where blank. */
export function nativeOrder({ rows }: Table, sorting: SortColumn[], language: string): Row[] {
  const { compare } = new Intl.Collator(language);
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

export function codeOf({ columns, report }: Table, sorting: SortColumn[], language: string): string {
  if (!sorting.length) return "// Click a heading to sort.";
  const levels = sorting.map(
    ({ column, descending }) =>
      `  { ${levelOf(columns[column], column, report, language).code}${descending ? ", descending: true" : ""} },`,
  );
  const uses = (name: string): boolean => levels.some((level) => level.includes(`: ${name}(`));
  const imports = Object.entries({
    "cached-key": ["toSortedByCachedKey"],
    cells: ["asDate", "asNumber", "asText", "asTime"].filter(uses),
    collation: ["collation"].filter(uses),
  }).flatMap(([from, names]) =>
    names.length ? `import { ${names.join(", ")} } from "${rootName}/${from}";` : [],
  );
  return [...imports, "", "const sorted = toSortedByCachedKey(rows, [", ...levels, "]);"].join("\n");
}
