import { isDate, reject } from "@x/core-kernels/internal/lite";
import { cellKey } from "./cell.js";
import type { CellKey, Source } from "./types.js";

/** In a list of up to so many values, a scan finds text faster than a search. */
const SHORT_LENGTH = 32;

/**
 * A key that gives the index of a cell in `values`, their count if it is not listed, or `null` if it is blank. A value that has
 * no exact match is matched as text, trimmed and in any case. O(log k) a call, for k values; O(k) for an object other than a date.
 *
 * @param key - A key function, the name of a property, or `undefined` for the item itself.
 * @param values - In the order wanted. Later changes to the list have no effect.
 * @throws `TypeError` for a bad argument.
 * @example
 * ```ts
 * import { asListed } from "@x/cells";
 *
 * ["high", " Low", "urgent", ""].map(asListed(undefined, ["low", "medium", "high"])); // => [2, 0, 3, null]
 * ```
 */
export function asListed<T = unknown>(key: Source<T>, values: readonly unknown[]): CellKey<T, number> {
  if (!Array.isArray(values)) reject("values", "an array", values);
  const list = Array.from(values);
  const exact = finder(list.map(labelOf));
  const loose = finder(list.map((value) => (Object(value) === value ? undefined : folded(String(value)))));
  return cellKey(key, (cell) => {
    const label = typeof cell === "string" && list.length <= SHORT_LENGTH ? undefined : labelOf(cell);
    let index = label === undefined ? list.indexOf(cell) : exact(label);
    if (index < 0 && Object(cell) !== cell) index = loose(folded(String(cell)));
    return index < 0 ? list.length : index;
  });
}

/** Text that is the same for equal values and for no others; `undefined` for a value that equals only itself. */
function labelOf(value: unknown): string | undefined {
  if (typeof value === "string") return `"${value}`;
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") return `${value}`;
  return isDate(value) ? `@${value.getTime()}` : undefined;
}

/** By way of upper case, "ß" meets "SS". */
function folded(text: string): string {
  return text.trim().toUpperCase().toLowerCase();
}

/** A binary search for the first index of a label, or -1. A `Map` would be slow for labels that the engine hashes alike. */
function finder(labels: (string | undefined)[]): (label: string) => number {
  const at = (i: number): string => labels[i] as string;
  const sorted = Array.from(labels.keys())
    .filter((i) => labels[i] !== undefined)
    .sort((i, j) => (at(i) < at(j) ? -1 : +(at(i) > at(j)) || i - j));
  return (label) => {
    let lo = 0;
    for (let hi = sorted.length; lo < hi; ) {
      const mid = (lo + hi) >>> 1;
      if (at(sorted[mid]) < label) lo = mid + 1;
      else hi = mid;
    }
    return at(sorted[lo]) === label ? sorted[lo] : -1;
  };
}
