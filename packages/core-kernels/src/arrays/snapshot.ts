// Copies a caller's elements to a private array, which has no holes.
import { checkArrayLength, checkGrownLength } from "../checks.js";
import type { Indexed } from "../types.js";
import { orEmpty } from "./kinds.js";

/** A copy of what `items` yields. */
export function snapshot<T>(items: Iterable<T>): T[] {
  const sized = items as { length?: number; size?: number };
  checkArrayLength(sized.length ?? sized.size ?? 0);
  return Array.from(orEmpty(items));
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

/**
 * A snapshot in the form that holds any value. Engines have other forms for numbers alone, and a loop that has met
 * several takes a third longer. `fill` changes this array only, where an assignment would learn to change others.
 */
export function asAnyValues<T>(items: T[]): T[] {
  const first = items.at(0);
  return typeof first === "number" ? items.fill(null as T, 0, 1).fill(first, 0, 1) : items;
}
