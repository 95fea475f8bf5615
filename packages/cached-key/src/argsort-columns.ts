import type { Order, Slice } from "@x/core-kernels";
import { type CheckedOrder, checkOrder, checkSlice, isSlice, reject } from "@x/core-kernels/internal";
import { ARGSORT_OPTIONS, positionsOf, unorderedTable } from "./positions.js";
import type { ArgsortOptions, Column } from "./types.js";

const COLUMN_OPTIONS = ["values", "descending", "missing", "compare"];

/**
 * The positions of a table's rows in stable sorted order, where the table is kept as parallel columns. A later column
 * decides only the ties of the earlier ones. Typed arrays are sorted as they are, without a call for each element.
 * O(n log n) at worst.
 *
 * @param columns - Each is an array or a typed array, or `{ values, descending?, missing?, compare? }`.
 * @param options - The columns' default order, and `out`, which may overlap a column.
 * @throws `RangeError` for no columns or unequal lengths; `TypeError` for a value outside natural order or a bad argument.
 * @example
 * ```ts
 * import { argsortColumns } from "@x/cached-key";
 *
 * argsortColumns([new Uint8Array([2, 1, 2]), { values: ["a", "b", "c"], descending: true }]); // => new Uint32Array([1, 2, 0])
 * ```
 */
export function argsortColumns(columns: readonly Column[], options?: Order & ArgsortOptions): Uint32Array {
  if (!Array.isArray(columns)) reject("columns", "a list of columns", columns);
  if (!columns.length) reject("columns.length", "at least 1", 0, RangeError);
  const defaults = checkOrder(options, ARGSORT_OPTIONS, "options");
  const checked = Array.from(columns, (column, i) =>
    checkColumn(column, `columns[${i}]`, { ...defaults, subject: `a value in columns[${i}]` }),
  );
  const table = checked.map(({ values }) => values);
  const orders = checked.map(({ order }) => order);
  const { length } = table[0];
  table.forEach((values, i) => {
    if (values.length !== length)
      reject(`the length of columns[${i}]`, `${length}, as that of columns[0]`, values.length, RangeError);
  });
  const hasCompare = orders.some((order) => order.compare);
  return positionsOf(unorderedTable(table, orders), options?.out, hasCompare);
}

function checkColumn(
  column: unknown,
  name: string,
  defaults: CheckedOrder,
): { values: Slice; order: CheckedOrder } {
  if (isSlice(column)) return { values: checkSlice(column), order: defaults };
  const values = (column as { values?: unknown } | undefined)?.values;
  if (!isSlice(values)) return reject(name, "an array, a typed array, or { values } with one", column);
  return { values: checkSlice(values), order: checkOrder(column as Order, COLUMN_OPTIONS, name, defaults) };
}
