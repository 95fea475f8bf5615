// Finds the header among the first records of a file, below any titles.
import { isVacant, type Kind, kindOf } from "./kinds.js";
import type { FileRecord } from "./records.js";
import { countOf, mostCommon } from "./tally.js";

const isYear = (cell = ""): boolean => /^\s*(19|20)\d\d\s*$/.test(cell);
const filledIn = ({ cells }: FileRecord): number => cells.filter((cell) => cell.trim()).length;

/** The header's line, or 0 if the table seems to have none. */
export function guessHeaderLine(records: FileRecord[]): number {
  const width = mostCommon(records.slice(records.length >> 1).map(({ cells }) => cells.length));
  const start = firstWithValues(records, width) ?? afterTitles(records, width);
  // Of the records above the data, the header names the most columns. A title has a value, or an empty line below it.
  const scores = records.slice(0, start).map((record, i) => {
    const hasGap = records[i + 1]?.line > record.line + record.lineCount;
    return Math.min(filledIn(record), width) - (hasGap || record.cells.some(kindOf) ? 0.5 : 0);
  });
  const header = records[scores.indexOf(Math.max(...scores))];
  return header && (header.isSplit || width === 1) ? header.line : 0;
}

/** The index of the first record of data, if any column holds numbers, dates or times. */
function firstWithValues(records: FileRecord[], width: number): number | undefined {
  const lower = records.slice(records.length >> 1);
  const columns = Array.from({ length: width }, (_, i) => {
    const cells = lower.map((record) => record.cells[i]).filter((cell) => !isVacant(cell));
    const kinds = cells.map(kindOf);
    const kind = mostCommon<Kind | undefined>(kinds.filter(Boolean));
    return { i, kind: countOf(kinds, kind) >= kinds.length / 2 && kind, hasYears: cells.some(isYear) };
  }).filter(({ kind }) => kind);
  const index = records.findIndex(({ cells }) => {
    const filled = columns.filter(({ i }) => !isVacant(cells[i]));
    // A year above other numbers is more likely the name of their column.
    const fitting = filled.filter(
      ({ i, kind, hasYears }) => kindOf(cells[i]) === kind && (hasYears || !isYear(cells[i])),
    );
    return filled.length ? fitting.length > filled.length / 2 : columns.some(({ i }) => cells[i]?.trim());
  });
  return index < 0 ? undefined : index;
}

/** In a table of text, the index after the first record that is no title: one with few cells, or with gaps and a number. */
function afterTitles(records: FileRecord[], width: number): number {
  const isTitle = (record: FileRecord): boolean =>
    filledIn(record) < width &&
    (!record.isSplit || filledIn(record) < width / 2 || record.cells.some((cell) => /\d{4}/.test(cell)));
  return records.findIndex((record) => !isTitle(record)) + 1;
}
