// The code that gives the order on the page.
import { name as rootName } from "../../../package.json";
import { levelOf } from "./column-types.js";
import { FINAL_LINE_END } from "./pasted-table.js";
import type { SortColumn, Table } from "./types.js";

/** Text as a literal that stays on one line, so that it can stand in a comment too. */
function literal(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, " ");
}

/** Pasted rows are arrays, so a heading is only a comment: it may repeat, or hold any character. */
export function codeOf({ columns, parsed }: Table, sorting: SortColumn[], locale: string): string {
  if (!sorting.length) return "// Click a heading to sort.";
  const fields = sorting.map(({ column, descending }) => {
    const { name, type } = columns[column];
    return `${levelOf(type, column, locale, parsed ? column : name).code}${descending ? ", descending: true" : ""}`;
  });
  const levels = fields.map(
    (level, i) => `    { ${level} },${parsed ? ` // ${literal(columns[sorting[i].column].name)}` : ""}`,
  );
  const uses = (name: string): boolean => fields.some((level) => level.includes(`: ${name}(`));
  const imports = Object.entries({
    "cached-key": ["toSortedByCachedKey"],
    cells: ["asDate", "asNumber", "asText", "asTime"].filter(uses),
    collation: ["collation"].filter(uses),
  }).flatMap(([from, names]) =>
    names.length ? `import { ${names.join(", ")} } from "${rootName}/${from}";` : [],
  );
  const start = parsed
    ? [
        'import Papa from "papaparse";',
        "",
        "export function sortTable(text) {",
        `  const { data } = Papa.parse(text.replace(${FINAL_LINE_END}, ""), { delimiter: ${literal(parsed.separator)} });`,
        `  const rows = data${parsed.hasHeader ? ".slice(1)" : ""};`,
      ]
    : ["", "export function sortTable(rows) {"];
  return [...imports, ...start, "  return toSortedByCachedKey(rows, [", ...levels, "  ]);", "}"].join("\n");
}
