// Copies a caller's elements to a private array, which has no holes.
import { checkArrayLength, checkGrownLength } from "../arguments/positions.js";
import type { Indexed } from "../arguments/types.js";
import { isTyped } from "./kinds.js";

/** A copy of what `items` yields. */
export function snapshot<T>(items: Iterable<T>): T[] {
  const sized = items as { length?: number; size?: number };
  checkArrayLength(sized.length ?? sized.size ?? 0);
  // A typed array whose buffer is gone is empty, but its iterator throws.
  return sized.length === 0 && isTyped(items) ? [] : Array.from(items);
}

/** A copy of the elements of `v`, whatever its iterator says. */
export function snapshotAll<T>(v: Indexed<T>): T[] {
  const array = v as T[];
  return array[Symbol.iterator] === Array.prototype.values ? snapshot(array) : snapshotRange(v, 0, v.length);
}

/** A copy of `v[lo..hi)`. */
export function snapshotRange<T>(v: Indexed<T>, lo: number, hi: number): T[] {
  checkGrownLength(hi - lo);
  const copy: T[] = [];
  for (let i = lo; i < hi; i++) copy.push(v[i]);
  return copy;
}

/** A new array of the items at `positions[start..end)`. */
export function pick<T>(items: T[], positions: number[], start: number, end: number): T[] {
  const result = items.slice(start, end);
  for (let i = start; i < end; i++) result[i - start] = items[positions[i]];
  return result;
}
