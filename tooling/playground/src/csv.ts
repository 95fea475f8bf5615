// Reads a visitor's file into a table, whichever way a spreadsheet has saved it.
import Papa from "papaparse";
import { guessType } from "./column-types.js";
import type { Table } from "./types.js";

const MAX_MEGABYTES = 100;
const SEPARATORS = [",", ";", "\t", "|"];
/** The separator and the header are found among so many rows. */
const PREVIEW_ROWS = 50;

export async function readCsv(file: File): Promise<Table> {
  if (file.size > MAX_MEGABYTES * 1e6) throw new Error(`it is larger than ${MAX_MEGABYTES} MB`);
  const text = decode(new Uint8Array(await file.arrayBuffer())).replace(/\r\n?/g, "\n");
  if (text.includes("\0")) throw new Error("it is not text. Save a workbook as CSV first");
  const delimiter = separatorOf(text);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  const fault = errors.find(({ type }) => type === "Quotes");
  if (fault) throw new Error(`row ${(fault.row ?? 0) + 1} has a quotation mark that is not closed`);

  const [header, ...records] = withoutTitle(data.filter(filledLength));
  if (!records.length) throw new Error("it has no rows below a header");
  const names = uniqueNames(
    header.slice(
      0,
      records.reduce((most, cells) => Math.max(most, filledLength(cells)), filledLength(header)),
    ),
  );
  const rows = records.map((cells, i) => {
    if (filledLength(cells) > names.length)
      throw new Error(`row ${i + 1} has more cells than the header's ${names.length}`);
    return Object.fromEntries(names.map((name, at) => [name, cells[at] ?? ""]));
  });
  return { columns: names.map((name) => ({ name, type: guessType(rows, name) })), rows, sorting: [] };
}

/** By its byte-order mark; else as UTF-8, or as Excel saves CSV on Windows. */
function decode(bytes: Uint8Array): string {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The one that splits the most rows alike. Papa Parse's own guess is misled by a title, and by decimal commas. */
function separatorOf(text: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text, { delimiter, newline: "\n", preview: PREVIEW_ROWS });
    const lengths = data.filter(filledLength).map((cells) => cells.length);
    // Of two that split as many rows alike, the one that gives more columns.
    return Math.max(
      0,
      ...lengths.map((length) => (length > 1 ? countOf(lengths, length) + 1 - 1 / length : 0)),
    );
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/** The header is the first row that is as wide as the table: a title is narrower. */
function withoutTitle(rows: string[][]): string[][] {
  const widths = rows.slice(0, PREVIEW_ROWS).map(filledLength);
  const repeated = widths.filter((width) => countOf(widths, width) > 1);
  const width = Math.max(...(repeated.length ? repeated : widths));
  // A header may leave its last columns unnamed.
  return rows.slice(rows.findIndex((cells) => cells.length >= width && filledLength(cells) > width / 2));
}

function countOf(values: number[], wanted: number): number {
  return values.filter((value) => value === wanted).length;
}

/** The number of cells up to the last that is not blank. */
function filledLength(cells: string[]): number {
  let { length } = cells;
  while (length && !cells[length - 1].trim()) length--;
  return length;
}

function uniqueNames(header: string[]): string[] {
  const names = new Set<string>();
  for (const [i, cell] of header.entries()) {
    let name = cell.trim() || `Column ${i + 1}`;
    while (names.has(name)) name += ` (${i + 1})`;
    names.add(name);
  }
  return [...names];
}
