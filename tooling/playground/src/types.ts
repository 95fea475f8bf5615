/** The cells of a row: pasted text, or the values of a built-in table. */
export type Row = unknown[];

/** How a column's cells become keys. A "value" has its type already; the others are read from text. */
export type ColumnType = "value" | "text" | "number" | "date" | "dmy" | "mdy" | "time";

export interface Column {
  name: string;
  type: ColumnType;
  /** The characters that most of its cells fit in. */
  width: number;
}

export interface Table {
  columns: Column[];
  rows: Row[];
  /** What the visitor should know about how the cells are read. */
  notes: string[];
  /** For pasted text: how it was split. */
  parsed?: { separator: string; hasHeader: boolean };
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
  /** The name of a built-in table; or an id for pasted text, which may be too long for the history. */
  source: string;
  isPasted: boolean;
  hasHeader: boolean;
  /** Empty if Papa Parse is to find it. */
  separator: string;
  /** Only the types that the visitor has changed. */
  types: Record<number, ColumnType>;
  sorting: SortColumn[];
  /** It orders text, and says how numbers are written. */
  locale: string;
  page: number;
}

/** One page of a sorted table, with all that is shown around it. */
export interface View extends Pick<Table, "columns" | "notes" | "parsed" | "credit"> {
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
