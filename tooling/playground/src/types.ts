export type Row = Record<string, unknown>;

/** How a column's cells become keys. A "value" has its type already; the others are read from text. */
export type ColumnType = "value" | "text" | "number" | "date" | "dmy" | "mdy";

export interface Column {
  name: string;
  type: ColumnType;
  /** For a cell that is not blank. */
  format?(value: never): string;
}

export interface SortColumn {
  column: Column;
  descending: boolean;
}

export interface Table {
  columns: Column[];
  rows: Row[];
  sorting: SortColumn[];
  /** Where built-in data is from. A visitor's file has none. */
  credit?: string;
}
