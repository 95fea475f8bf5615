import { toSortedByCachedKey } from "@x/cached-key";
import * as cells from "@x/cells";
import { collation } from "@x/collation";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { codeOf } from "../src/code.js";
import { pastedTable } from "../src/pasted-table.js";
import { ourOrder } from "../src/sorting.js";
import { FIRST_STATE } from "../src/state.js";

const paste = (text, choices) => pastedTable(text, { ...FIRST_STATE, ...choices });
const pasteColumn = (column, choices) =>
  paste(["Name\tValue", ...column.map((cell) => `x\t${cell}`)].join("\n"), choices);

test.each([
  ["en", ["(3)", "9.5", "$1,200", ""], "number", /^$/],
  ["de", ["89,50 €", "1.299,- €", "n/a"], "number", /"Value" has 1 cell counted as blank, such as "n\/a"/],
  ["en", ["9-Dec-21", "2022-08-01"], "date", /^$/],
  ["en", ["12:10 AM", "9:30 AM", "1:05 PM"], "time", /^$/],
  ["en", ["13/01/2024", "01/02/2024"], "dmy", /^$/],
  ["en", ["01/02/2024", "02/01/2024"], "mdy", /its day or its month first, and is read as "Month first"/],
  ["de", ["02.01.2024", "01.02.2024"], "dmy", /read as "Day first"/],
  ["en", ["ähnlich", "Bern"], "text", /^$/],
  [
    "en",
    ["10", "5 kg", "9"],
    "text",
    /sorted as text, though it holds digits: "5 kg" is no number in English/,
  ],
  ["en", ["1941", "Heat", "Up"], "text", /sorted as text.*"Up" is no number/],
])("in %s, the column %j starts as %s", (locale, column, type, note) => {
  const table = pasteColumn(column.toReversed(), { locale });
  expect(table.columns[1].type).toBe(type);
  expect(table.notes.join()).toMatch(note);
  expect(ourOrder(table, [{ column: 1, descending: false }], locale).map((row) => row[1])).toEqual(column);
});

test("every line is shown, and a longer one adds a column", () => {
  const text = "a,b\r\n1,2\r\n\r\n3,4,5\r\n";
  const { columns, rows } = paste(text);
  expect([columns.map(({ name }) => name), rows]).toEqual([
    ["a", "b", "Column 3"],
    [["1", "2"], [""], ["3", "4", "5"]],
  ]);
  expect(paste(text, { hasHeader: false }).rows).toHaveLength(4);
  expect(paste("Price\n1,200\n3,400", { separator: "\t" }).rows).toEqual([["1,200"], ["3,400"]]);
});

test("a quotation mark that would swallow lines is an error, and so is a cell that does not fit its chosen type", () => {
  expect(() => paste('a,b\n1,"2\n3,4')).toThrow(/^row 2 has a quotation mark/);
  const table = pasteColumn(["1", "5 kg"], { types: { 1: "number" } });
  expect(() => ourOrder(table, [{ column: 1, descending: false }], "en")).toThrow(
    /^In "Value", "5 kg" is no number/,
  );
});

test.each([" Price ", "Item", "a.b", '"); throw 1; //', "x\u2028throw 1", "__proto__", ""])(
  "the code gives the order, under the heading %j",
  (heading) => {
    const text = `${Papa.unparse(
      [
        ["Item", heading],
        ["b", "10"],
        ["c", "9"],
        ["a", "10"],
      ],
      { delimiter: ";" },
    )}\n`;
    const sorting = [
      { column: 1, descending: true },
      { column: 0, descending: false },
    ];
    const code = codeOf(paste(text), sorting, "en");
    const imported = code.match(/(?<=^import {? ?)\w[\w, ]*?(?= }| from)/gm).join(", ");
    const sortTable = Function(
      `{ ${imported} }`,
      code.replace(/^import .*/gm, "").replace("export", "return"),
    );
    const sorted = sortTable({ toSortedByCachedKey, collation, Papa, ...cells })(text);
    expect(sorted.map(([item]) => item)).toEqual(["a", "b", "c"]);
  },
);
