import Papa from "papaparse";

/** One line of a file; or several, if a quoted cell has line breaks. */
export interface FileRecord {
  /** Without the blank ones at the end. */
  cells: string[];
  /** Whether it has a separator, if only before blank cells. */
  isSplit: boolean;
  /** Its first line, from 1, and their number. */
  line: number;
  lineCount: number;
  hasOpenQuote: boolean;
}

/** No text has this character, so nothing is split at it. */
const NO_SEPARATOR = "\0";
/** Progress is reported once for so many records. */
const STEP = 5000;

/** The records that have any cell, up to `limit` of them. */
export function recordsOf(
  text: string,
  separator: string,
  limit = Infinity,
  onProgress?: (share: number) => void,
): FileRecord[] {
  const records: FileRecord[] = [];
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter: separator || NO_SEPARATOR,
    newline: "\n",
    step({ data: cells, errors, meta }, parser) {
      const lineCount = cells.reduce(
        (count, cell) => (cell.includes("\n") ? count + cell.split("\n").length - 1 : count),
        1,
      );
      const isSplit = cells.length > 1;
      while (cells.at(-1)?.trim() === "") cells.pop();
      if (cells.length || errors.length)
        records.push({ cells, isSplit, line, lineCount, hasOpenQuote: errors.length > 0 });
      line += lineCount;
      if (line % STEP === 0) onProgress?.(meta.cursor / text.length);
      if (records.length >= limit) parser.abort();
    },
  });
  return records;
}
