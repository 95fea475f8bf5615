// However a table is saved, it gives the clean file's result, or a message that names the cause.
import { describe, expect, test } from "vitest";
import { readTable } from "../src/file/read-table.js";
import { textOf } from "../src/file/text.js";
import { ourOrder } from "../src/sorting.js";

async function open(content, reading = {}, types = {}) {
  const text = await textOf(new Blob([content]));
  const table = readTable(text, { reading, types });
  const { skipped, empty, continued, headerLine } = table.report;
  expect(skipped + empty + continued + Math.sign(headerLine) + table.rows.length).toBe(
    text.replace(/\n$/, "").split("\n").length,
  );
  return { ...table, names: table.columns.map(({ name }) => name) };
}

const sortedBy = (table, column, language = "en") =>
  ourOrder(table, [{ column, descending: false }], language).map((row) => row[column]);

const TABLES = {
  "with numbers":
    "Item|Price|Sold|Shop|Rank\nTee|9|2024-03-04|Bern|1\nÖl|12|2024-01-02|Genf|2\nReis|7|2023-12-24|Chur|3",
  "of text":
    "Item|Maker|Colour|Shop|Town\nTee|Ann|red|north|Bern\nÖl|Bo|green|south|Genf\nReis|Cy|blue|west|Chur",
  "of two columns": "Item|Price\nTee|9\nÖl|12\nReis|7",
  "with years as names": "Item|2023|2024\nTee|9|8\nÖl|12|11\nReis|7|6",
};

describe.each(Object.entries(TABLES))("a table %s", (_name, clean) => {
  const [names, ...rows] = clean.split("\n").map((line) => line.split("|"));
  const gap = "|".repeat(names.length - 1);

  test.each([
    ["as it is", clean, 0],
    ["below a title", `Sales\n\n${clean}`, 2],
    ["below titles as wide as itself", `Sales 2024${gap}\n${gap}\n${clean}`, 2],
    ["below a title with a date", `Umsatz 2024${gap}Stand: 01.03.2024\n${gap}\n${clean}`, 2],
    ["below Excel's separator", `sep=|\n${clean}`, 1],
    ["with empty lines", `\n${clean.replaceAll("\n", `\n\n${gap}\n`)}\n\n`, 1],
    ["with a separator at each end", `${clean.replaceAll("\n", "|\n")}|`, 0],
    ["in quotes", clean.replace(/[^|\n]+/g, '"$&"'), 0],
  ])("%s", async (_how, text, skipped) => {
    for (const separator of [",", ";", "\t", "|"]) {
      const saved = text.replaceAll("|", separator);
      for (const content of [
        saved,
        `\ufeff${saved.replaceAll("\n", "\r\n")}`,
        Buffer.from(saved, "latin1"),
        Buffer.from(`\ufeff${saved}`, "utf16le"),
      ]) {
        expect(await open(content), saved).toMatchObject({
          names,
          rows,
          report: { separator, skipped, notes: [] },
        });
      }
    }
  });
});

test.each([
  [
    "notes beside two rows",
    "Name,Price\na,1\nb,2,call\nc,3\nd,4,,sold\ne,5\nf,6",
    ["Name", "Price", "Column 3", "Column 4"],
    6,
    /2 rows, the first on line 3/,
  ],
  [
    "notes beside most rows",
    "Name,Town\na,x,call\nb,y,call\nc,z,sold\nd,x",
    ["Name", "Town", "Column 3"],
    4,
    /3 rows, the first on line 2/,
  ],
  [
    "stray commas",
    "Name,Price\nDoe, Jo,1\nb,2\nRoe, Al,3\nd,4\ne,5\nf,6",
    ["Name", "Price", "Column 3"],
    6,
    /on line 2/,
  ],
  [
    "half a header",
    "Name,,Price,\na,x,1,y\nb,x,2,y",
    ["Name", "Column 2", "Price", "Column 4"],
    2,
    /on line 2/,
  ],
  [
    "half a header, above text",
    ",Name,,Town\nw,a,x,y\nw,b,x,y",
    ["Column 1", "Name", "Column 3", "Town"],
    2,
    /^$/,
  ],
  [
    "half a header, above a blank",
    "Name,,Price,\na,x,n/a,y\nb,x,2,y\nc,x,3,y",
    ["Name", "Column 2", "Price", "Column 4"],
    3,
    /"n\/a" on line 2/,
  ],
  ["a title with a date", "Umsatz 2024;;;;Stand: 01.03.2024\nA;B;C;D;E\nv;w;x;y;z", [..."ABCDE"], 1, /^$/],
  [
    "facts above the header",
    "Account:;123\nYear:;2024\nDate;Sum\n2024-01-02;5\n2024-01-03;6\n2024-01-04;7",
    ["Date", "Sum"],
    3,
    /^$/,
  ],
  ["no header", "a,1\nb,2\nc,3", ["Column 1", "Column 2"], 3, /^$/],
  ["one column with decimal commas", "Preis\n12,50\n3,99", ["Preis"], 2, /^$/],
  ["one column with a comma", "Name\nAnn\nDoe, Jo\nBo\nCy", ["Name"], 4, /^$/],
  ["a comma in a name", "Artikel;Preis, netto\nTee;12,50\nReis;3,99", ["Artikel", "Preis, netto"], 2, /^$/],
  ["semicolons in cells", "Name,Tags\na,x;y\nb,x;z\nc,y;z", ["Name", "Tags"], 3, /^$/],
  [
    "sentences in cells",
    "Name, Remark\nAnn, she will come back in a week\nBo, he has not paid for it yet",
    ["Name", "Remark"],
    2,
    /^$/,
  ],
  [
    "words among prices",
    "Name,Price\na,twelve\nb,#VALUE!\nc,#DIV/0!\nd,4\ne,\nf,6",
    ["Name", "Price"],
    6,
    /"Price": 3 cells counted as blank, such as "twelve" on line 2/,
  ],
])("a file with %s keeps its header and its rows", async (_name, text, names, count, note) => {
  const table = await open(text);
  expect([table.names, table.rows.length]).toEqual([names, count]);
  expect(table.report.notes.join()).toMatch(note);
});

test.each([
  [";", "number", ["89 €", "450 €", "1.299 €", "12.500 €"], /two readings .*German and English/],
  [",", "number", ["2", "89", "1,431"], /two readings .*English and German/],
  [";", "number", ["0.5", "1.299", "89"], /^$/],
  [";", "number", ["3,99", "12,50", "1 200,00"], /^$/],
  [",", "mdy", ["12/31/99", "1/28/24", "10/2/24"], /^$/],
  [",", "date", ["9-Dec-21", "1-Aug-22", "10-Aug-22"], /^$/],
  [";", "dmy", ["02.01.22", "01.08.22"], /day and month are ambiguous/],
  [",", "time", ["12:10 AM", "9:30 AM", "1:05 PM"], /^$/],
])(
  "with %j, the %s column %j sorts as given, whatever the language",
  async (separator, type, cells, note) => {
    const table = await open(
      ["Name|Value", ...cells.toReversed().map((cell) => `x|"${cell}"`)]
        .join("\n")
        .replaceAll("|", separator),
    );
    expect(table.columns[1].type).toBe(type);
    for (const language of ["en", "de"]) expect(sortedBy(table, 1, language)).toEqual(cells);
    expect(table.report.notes.join()).toMatch(note);
  },
);

test("each assumption can be overruled", async () => {
  const text = "Name;Price;Day\na;1.299;1/2/60\nb;89;1/2/40";
  expect((await open(text, { headerLine: 0 })).rows).toHaveLength(3);
  expect((await open(text, { headerLine: 2 })).names).toEqual(["a", "1.299", "1/2/60"]);
  expect((await open(text, { separator: "" })).names).toEqual(["Name;Price;Day"]);
  expect(sortedBy(await open(text, { numbers: "en" }), 1)).toEqual(["1.299", "89"]);
  expect(sortedBy(await open(text), 2)).toEqual(["1/2/60", "1/2/40"]);
  expect(sortedBy(await open(text, { firstYear: 1900 }), 2)).toEqual(["1/2/40", "1/2/60"]);
});

test.each([
  ["01/02/2024", "02/01/2024", /^Line 4, column "B": day and month are ambiguous in "01\/02\/2024"/],
  ["2024-02-01", "2024-02-30", /^Line 7, column "B": "2024-02-30" is no real date/],
  ["5", "5 kg", /^Line 7, column "B": "5 kg" is no English number/],
])("a sort of %j and %j names the line of the file, and the cause", async (first, second, message) => {
  const table = await open(`Title\n\nA,B\n"x\ny",${first}\n\nz,${second}\nz,${first}`);
  expect(() => sortedBy(table, 1)).toThrow(message);
});

test.each([
  ["", /no rows/],
  ["a,b\n", /no rows below the header on line 1/],
  ['a,b\n\n1,"2\n3,4', /^line 3 has a quotation mark/],
  ["PK\x03\x04\0\0", /not text/],
  ['[{"a": 1, "b": 2},\n{"a": 3, "b": 4}]', /no CSV file.*JSON/],
  ['{"a":1}\n{"a":2}', /no CSV file.*JSON/],
  ["[\n1,\n2\n]", /no CSV file.*JSON/],
  ["<!doctype html>\n<p>a, b</p>", /no CSV file.*HTML/],
  ["<table>\n<tr><td>1</td></tr></table>", /no CSV file.*HTML/],
  [
    "Dear all,\n\nwe met on Monday, and agreed on a plan.\nIt has three parts, of which one is done, more or less.\nThe others will follow in the spring.",
    /no CSV file.*prose/,
  ],
  ["The first line of a text that goes on\nand on over a second line, with a comma.", /no CSV file.*prose/],
])("%j is refused", (text, message) => expect(open(text)).rejects.toThrow(message));
