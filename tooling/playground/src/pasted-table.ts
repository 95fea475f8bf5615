import Papa from "papaparse";
import { levelOf, misfit, type TextType, TYPES } from "./column-types.js";
import type { ColumnType, State, Table } from "./types.js";
import { counted, quoted, widthOf } from "./words.js";

/** The end of the last line starts no other. */
export const FINAL_LINE_END = /\r?\n$/;

/** How far a type gets in a column. */
interface Trial {
  type: TextType;
  /** The cells that gave a value, before the first that does not fit. */
  values: number;
  misfit: string | undefined;
  /** The cells with words alone, which count as blank. */
  wordy: string[];
}

export function pastedTable(text: string, { hasHeader, separator, types, locale }: State): Table {
  const { data, errors, meta } = Papa.parse<string[]>(text.replace(FINAL_LINE_END, ""), {
    delimiter: separator,
  });
  const badQuote = errors.find(({ type }) => type === "Quotes");
  if (badQuote)
    throw Error(
      `row ${(badQuote.row ?? 0) + 1} has a quotation mark that is not closed at the end of its cell`,
    );
  const width = data.reduce((longest, { length }) => Math.max(longest, length), 0);
  const header = hasHeader ? (data[0] ?? []) : [];
  const rows = hasHeader ? data.slice(1) : data;
  const notes: string[] = [];
  const columns = Array.from({ length: width }, (_, index) => {
    const name = header[index]?.trim() || `Column ${index + 1}`;
    const cells = rows.map((row) => row[index] ?? "").filter((cell) => cell.trim());
    const trials = typesToTry(locale).map((type) => trialOf(cells, type, locale));
    const type =
      types[index] ?? trials.find((trial) => trial.misfit === undefined && trial.values)?.type ?? "text";
    const note = noteOn(cells, type, trials, locale);
    if (note) notes.push(`${quoted(name)} ${note}.`);
    return { name, type, width: widthOf(name, cells) };
  });
  return { columns, rows, notes, parsed: { separator: meta.delimiter, hasHeader } };
}

function typesToTry(locale: string): TextType[] {
  return locale === "en"
    ? ["number", "date", "time", "mdy", "dmy"]
    : ["number", "date", "time", "dmy", "mdy"];
}

/** A few words, such as "n/a", stand for blanks. Where most cells are words, they do not fit. */
function trialOf(cells: string[], type: TextType, locale: string): Trial {
  const { key } = levelOf(type, 0, locale);
  const trial: Trial = { type, values: 0, misfit: undefined, wordy: [] };
  for (const cell of cells) {
    try {
      if (key([cell]) === null) trial.wordy.push(cell);
      else trial.values++;
    } catch {
      return { ...trial, misfit: cell };
    }
  }
  return trial.wordy.length > trial.values ? { ...trial, misfit: trial.wordy[0] } : trial;
}

function noteOn(cells: string[], type: ColumnType, trials: Trial[], locale: string): string | undefined {
  if (type === "text") {
    if (!cells.some((cell) => /\p{Nd}/u.test(cell))) return undefined;
    const best = trials.reduce((first, trial) => (trial.values > first.values ? trial : first));
    return `is sorted as text, though it holds digits${best.misfit === undefined ? "" : `: ${misfit(best.misfit, best.type, locale)}`}`;
  }
  const fitting = trials.filter((trial) => trial.misfit === undefined).map((trial) => trial.type);
  const isAmbiguous = !fitting.includes("date") && fitting.includes("dmy") && fitting.includes("mdy");
  if (isAmbiguous)
    return `can be read with its day or its month first, and is read as "${TYPES[type as TextType]}"`;
  const wordy = trials.find((trial) => trial.type === type)?.wordy ?? [];
  return wordy.length
    ? `has ${counted(wordy.length, "cell")} counted as blank, such as ${quoted(wordy[0])}`
    : undefined;
}
