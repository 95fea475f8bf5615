// Makes a table of a file's text. What the visitor has not chosen is guessed, and all of it is reported.
import { FIRST_YEAR } from "../choices.js";
import type { Column, Reading, State, Table } from "../types.js";
import { widthOf } from "../words.js";
import { guessNumbers, guessType } from "./guess-types.js";
import { guessHeaderLine } from "./header.js";
import { isVacant } from "./kinds.js";
import { noteOnBlanks, noteOnDoubt, noteOnLongRows } from "./notes.js";
import { type FileRecord, recordsOf } from "./records.js";
import { declaredSeparator, guessSeparator, PREVIEW } from "./separator.js";

/** Cells that are tried, spread over a whole column. */
const SAMPLES = 200;
/** A browser lays out no more in good time. */
const MAX_COLUMNS = 1000;

/** Throws an error that names the cause, if there is no table. */
export function readTable(
  text: string,
  { reading: chosen, types }: Pick<State, "reading" | "types">,
  onProgress?: (share: number) => void,
): Table {
  const { separator = guessSeparator(text), firstYear = FIRST_YEAR } = chosen;
  const directives = declaredSeparator(text) ? 1 : 0;
  const all = recordsOf(text, separator, Infinity, onProgress).filter(({ line }) => line > directives);
  const broken = all.find(({ hasOpenQuote }) => hasOpenQuote);
  if (broken)
    throw Error(`line ${broken.line} has a quotation mark that is not closed, or has text after it`);
  if (!all.length) throw Error("it has no rows");
  const width = all.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (width > MAX_COLUMNS) throw Error(`it has more than ${MAX_COLUMNS} columns`);

  const preview = all.slice(0, PREVIEW);
  const { headerLine = guessHeaderLine(preview) } = chosen;
  const header = preview.find(({ line }) => line === headerLine);
  const records = all.filter(({ line }) => line > headerLine);
  if (!records.length) throw Error(`it has no rows below the header on line ${headerLine}`);

  const kept = header ? [header, ...records] : records;
  const names = uniqueNames(
    header?.cells ?? [],
    kept.reduce((most, { cells }) => Math.max(most, cells.length), 0),
  );
  const samples = names.map((_name, i) => sampleOf(records, i));
  const columns = names.map(
    (name, i): Column => ({
      name,
      type: types[i] ?? guessType(samples[i]),
      width: widthOf(name, samples[i]),
    }),
  );
  const samplesOf = (type: RegExp): string[] =>
    samples.filter((_sample, i) => type.test(columns[i].type)).flat();
  const { numbers = guessNumbers(samplesOf(/number/), separator) } = chosen;
  const reading: Reading = { separator, headerLine, numbers, firstYear };

  const skipped = header ? headerLine - 1 : directives;
  const used = kept.reduce((sum, { lineCount }) => sum + lineCount, 0);
  const report = {
    ...reading,
    firstLines: preview.map(({ line, cells }): [number, string] => [
      line,
      cells.join(`${separator} `).slice(0, 30),
    ]),
    skipped,
    empty: lineCountOf(text) - skipped - used,
    continued: used - kept.length,
    hasShortYears: samplesOf(/date|dmy|mdy/).some((cell) => !/\d{4}/.test(cell)),
    notes: [
      ...(header ? noteOnLongRows(records, header.cells.length) : []),
      ...columns.flatMap((column, i) => [
        ...noteOnDoubt(column, samples[i], reading),
        ...noteOnBlanks(records, column, i, reading),
      ]),
    ],
  };
  return { columns, rows: records.map(({ cells }) => cells), lines: records.map(({ line }) => line), report };
}

function lineCountOf(text: string): number {
  return text.replace(/\n$/, "").split("\n").length;
}

function sampleOf(records: FileRecord[], column: number): string[] {
  const filled = records.filter(({ cells }) => cells[column]);
  const step = Math.ceil(filled.length / SAMPLES);
  return filled.flatMap(({ cells }, i) => (i % step || isVacant(cells[column]) ? [] : cells[column]));
}

function uniqueNames(header: string[], count: number): string[] {
  const names = new Set<string>();
  for (let i = 0; i < count; i++) {
    let name = header[i]?.trim() || `Column ${i + 1}`;
    while (names.has(name)) name += ` (${i + 1})`;
    names.add(name);
  }
  return [...names];
}
