/** The cells of a row: text from a file, or the values of a built-in table. */
export type Row = unknown[];

/** How a column's cells become keys. A "value" has its type already; the others are read from text. */
export type ColumnType = "value" | "text" | "number" | "date" | "dmy" | "mdy" | "time";

export interface Column {
  name: string;
  type: ColumnType;
  /** The characters that most of its cells fit in. */
  width: number;
}

/** What has to be assumed about a file. */
export interface Reading {
  /** Empty for a file of one column. */
  separator: string;
  /** From 1, or 0 for no header. */
  headerLine: number;
  /** The locale whose separators the numbers have. */
  numbers: string;
  /** The first of the hundred years that two digits can stand for. */
  firstYear: number;
}

/** What the page says about a file: what was assumed, and where each of its lines went. */
export interface Report extends Reading {
  /** The first lines, each with its number and its start, of which any can be the header. */
  firstLines: [line: number, text: string][];
  /** The lines before the header or the first row. */
  skipped: number;
  /** The lines after that which have no cells. */
  empty: number;
  /** The lines that go on with a cell of the line before. */
  continued: number;
  hasShortYears: boolean;
  notes: string[];
}

export interface Table {
  columns: Column[];
  rows: Row[];
  /** A file has these two: the line on which each row starts, and what to say about it. */
  lines?: number[];
  report?: Report;
  /** A built-in table has these two: where it is from, and how each column shows a value. */
  credit?: string;
  formats?: ((value: never) => string)[];
}

export interface SortColumn {
  /** Its index. */
  column: number;
  descending: boolean;
}

/** All that the visitor has chosen. The browser's history keeps it. */
export interface State {
  /** The name of a built-in table, or an id for a file, which the history cannot keep. */
  source: string;
  fileName?: string;
  /** These two hold only what the visitor has changed. */
  reading: Partial<Reading>;
  types: Record<number, ColumnType>;
  sorting: SortColumn[];
  /** The locale that orders text. */
  language: string;
  page: number;
}

/** One page of a sorted table, with all that is shown around it. */
export interface View extends Pick<Table, "columns" | "report" | "credit"> {
  cells: string[][];
  rowCount: number;
  page: number;
  pages: number;
  /** The order that the rows are in, which is not the one asked for if there is an `error`. */
  sorting: SortColumn[];
  error: string;
  milliseconds: number;
  code: string;
}
