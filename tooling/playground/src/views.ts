// Keeps one table and its order, and gives pages of it. It runs in a worker, so that the page stays responsive.
import { codeOf } from "./code.js";
import { dataSetOf } from "./data-sets.js";
import { pastedTable } from "./pasted-table.js";
import { nativeOrder, ourOrder } from "./sorting.js";
import type { Row, SortColumn, State, Table, View } from "./types.js";

const PAGE_SIZE = 15;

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

/**
 * @param fallback - The order to stay in, if that of `state` fails.
 * @param text - The pasted cells; or the JSON of a built-in table, at its first use.
 */
export function viewOf(state: State, fallback: SortColumn[], text?: string): View {
  const { source, isPasted, hasHeader, separator, types, locale } = state;
  if (text && !isPasted) dataSets.set(source, dataSetOf(source, text));
  const tableChoices = JSON.stringify([source, hasHeader, separator, types, locale]);
  if (table?.[0] !== tableChoices)
    table = [tableChoices, isPasted ? pastedTable(text as string, state) : (dataSets.get(source) as Table)];
  const orderChoices = (sorting: SortColumn[]): string => JSON.stringify([tableChoices, sorting]);
  const isNew = order?.[0] !== orderChoices(state.sorting);
  if (!order || isNew) {
    const made = firstOrder(table[1], [state.sorting, fallback, []], locale);
    order = [orderChoices(made.sorting), made];
  }

  const { columns, rows, notes, parsed, credit, formats } = table[1];
  const { sorted, sorting, milliseconds, error } = order[1];
  const pages = Math.max(1, Math.ceil(rows.length / PAGE_SIZE));
  const page = Math.max(1, Math.min(Math.trunc(state.page) || 1, pages));
  const cells = sorted
    .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
    .map((row) =>
      columns.map((_column, i) =>
        (row[i] ?? null) === null ? "" : (formats?.[i] ?? String)(row[i] as never),
      ),
    );
  const code = codeOf(table[1], sorting, locale);
  return {
    columns,
    notes,
    parsed,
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
function firstOrder(shown: Table, [sorting, ...others]: SortColumn[][], locale: string): Order {
  try {
    const start = performance.now();
    const sorted = ourOrder(shown, sorting, locale);
    return { sorted, sorting, milliseconds: performance.now() - start, error: "" };
  } catch (error) {
    if (!others.length) throw error;
    return { ...firstOrder(shown, others, locale), error: (error as Error).message };
  }
}

/** Sorts the built-in table that was last viewed with the native sort. */
export function timeNativeSort(locale: string): { milliseconds: number; isSame: boolean } {
  const { sorted, sorting } = (order as [string, Order])[1];
  const start = performance.now();
  const expected = nativeOrder((table as [string, Table])[1], sorting, locale);
  return { milliseconds: performance.now() - start, isSame: expected.every((row, i) => row === sorted[i]) };
}
