import { isDate } from "@x/core-kernels/internal/lite";
import { cellKey, rejectCell } from "./cell.js";
import type { CellKey, Source } from "./types.js";

/**
 * A key that gives a cell as trimmed text, or `null` if it is blank. A date gives its ISO 8601 form. O(length) a call.
 *
 * @param key - A key function, the name of a property, or `undefined` for the item itself.
 * @throws `TypeError` for a bad argument; and from the key, for an object that has no text of its own.
 * @example
 * ```ts
 * import { asText } from "@x/cells";
 *
 * [" Up ", 1941, "  ", undefined].map(asText()); // => ["Up", "1941", null, null]
 * ```
 */
export function asText<T = unknown>(key?: Source<T>): CellKey<T, string> {
  return cellKey(key, (cell) => textOf(cell).trim() || null);
}

function textOf(cell: unknown): string {
  if (typeof cell !== "object" && typeof cell !== "function") return String(cell);
  if (isDate(cell)) return cell.toISOString();
  const text = typeof cell === "object" && typeof cell?.toString === "function" && String(cell);
  return text === false || text.includes("[object ")
    ? rejectCell("a value that has a text (use atPath for a part of it)", cell)
    : text;
}
