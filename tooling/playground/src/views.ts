// Keeps one table and its order, and gives pages of it. It runs in a worker, so that the page stays responsive.
import { dataSetOf } from "./data-sets.js";
import { readTable } from "./file/read-table.js";
import { textOf } from "./file/text.js";
import { codeOf, nativeOrder, ourOrder } from "./sorting.js";
import type { Row, SortColumn, State, Table, View } from "./types.js";

const PAGE_SIZE = 15;

export interface Request {
  state: State;
  /** The order to stay in, if that of `state` fails. */
  fallback: SortColumn[];
  /** The rows of a built-in table, at its first use. */
  json?: string;
  file?: File;
}

export type Progress = (work: string, share: number) => void;

interface Order {
  sorted: Row[];
  sorting: SortColumn[];
  milliseconds: number;
  error: string;
}

const dataSets = new Map<string, Table>();
/** Each has the choices that it was made for, so that turning a page repeats no work. */
let table: [choices: string, Table] | undefined;
let order: [choices: string, Order] | undefined;

export async function viewOf({ state, fallback, json, file }: Request, onProgress: Progress): Promise<View> {
  const { source, reading, types, language } = state;
  if (json) dataSets.set(source, dataSetOf(source, json));
  const tableChoices = JSON.stringify([source, reading, types]);
  if (table?.[0] !== tableChoices) {
    const read = file
      ? readTable(await textOf(file), state, (share) => onProgress("Reading", share))
      : dataSets.get(source);
    table = [tableChoices, read as Table];
  }
  const orderChoices = (sorting: SortColumn[]): string => JSON.stringify([tableChoices, sorting, language]);
  const isNew = order?.[0] !== orderChoices(state.sorting);
  if (!order || isNew) {
    const made = firstOrder(table[1], [state.sorting, fallback, []], language, onProgress);
    order = [orderChoices(made.sorting), made];
  }

  const { columns, rows, report, credit, formats } = table[1];
  const { sorted, sorting, milliseconds, error } = order[1];
  const pages = Math.ceil(rows.length / PAGE_SIZE);
  const page = Math.max(1, Math.min(Math.trunc(state.page) || 1, pages));
  const cells = sorted
    .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
    .map((row) =>
      columns.map((_column, i) =>
        (row[i] ?? null) === null ? "" : (formats?.[i] ?? String)(row[i] as never),
      ),
    );
  const code = codeOf(table[1], sorting, language);
  return {
    columns,
    report,
    credit,
    cells,
    rowCount: rows.length,
    page,
    pages,
    sorting,
    milliseconds,
    error: isNew ? error : "",
    code,
  };
}

/** The first of these orders that works, with the error of the first that does not. */
function firstOrder(
  shown: Table,
  [sorting, ...others]: SortColumn[][],
  language: string,
  onProgress: Progress,
): Order {
  try {
    const start = performance.now();
    const sorted = ourOrder(shown, sorting, language, (share) => onProgress("Sorting", share));
    return { sorted, sorting, milliseconds: performance.now() - start, error: "" };
  } catch (error) {
    if (!others.length) throw error;
    return { ...firstOrder(shown, others, language, onProgress), error: (error as Error).message };
  }
}

/** Sorts the built-in table that was last viewed with the native sort. */
export function timeNativeSort(language: string): { milliseconds: number; isSame: boolean } {
  const { sorted, sorting } = (order as [string, Order])[1];
  const start = performance.now();
  const expected = nativeOrder((table as [string, Table])[1], sorting, language);
  return { milliseconds: performance.now() - start, isSame: expected.every((row, i) => row === sorted[i]) };
}
