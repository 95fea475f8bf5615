// Many short tuples that stay alive cost the collector more than their whole sort. So a long column keeps their
// elements, and in place of each tuple its length.
import type { Indexed } from "../../arguments/types.js";

/** A tuple, or the length of one that has been taken apart. Any other key of the column counts as an empty one. */
export type Entry = Indexed | number | undefined;

const MIN_KEYS = 8192;
const MAX_LENGTH = 4;

/**
 * The entry for the tuple at position `i` of `count`.
 *
 * @param elements - By index in the tuple, and then by position.
 */
export function takeApart(tuple: Indexed, elements: unknown[][], i: number, count: number): Entry {
  if (count < MIN_KEYS || tuple.length > MAX_LENGTH) return tuple;
  for (let at = 0; at < tuple.length; at++) {
    elements[at] ??= new Array(count);
    elements[at][i] = tuple[at];
  }
  return tuple.length;
}

export function lengthOf(entry: Entry): number {
  return typeof entry === "number" ? entry : (entry?.length ?? 0);
}

/** The key that an entry stands for. Any other value stands for itself. */
export function putTogether(entry: unknown, elements: unknown[][], i: number): unknown {
  return typeof entry === "number" ? elements.slice(0, entry).map((column) => column[i]) : entry;
}
