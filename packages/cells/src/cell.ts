// What every key of this package does with a cell. Its imports are from `lite`, since Metro keeps all that a package imports.
import { checkKey, isDate, type KeyFunction, reject } from "@x/core-kernels/internal/lite";
import type { CellKey, Source } from "./types.js";

/** Whether a cell is a missing value, or text of spaces alone. */
export function isBlank(cell: unknown): boolean {
  if (typeof cell === "string") return !cell.trim();
  return (
    cell === undefined ||
    cell === null ||
    Number.isNaN(typeof cell === "object" && isDate(cell) ? cell.getTime() : cell)
  );
}

/** A key that gives `null` for a blank cell, and what `convert` makes of any other. */
export function cellKey<T, V>(source: Source<T>, convert: (cell: unknown) => V | null): CellKey<T, V> {
  const read: KeyFunction = source === undefined ? (item) => item : checkKey(source);
  return (item) => {
    const cell = read(item);
    return isBlank(cell) ? null : convert(cell);
  };
}

/** Throws for a cell that cannot be read: a `RangeError` if it is text. */
export function rejectCell(expected: string, cell: unknown): never {
  return reject("a cell", expected, cell, typeof cell === "string" ? RangeError : TypeError);
}
