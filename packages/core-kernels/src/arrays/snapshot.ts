// Reading out. A snapshot is private, has no holes, and is of the element kind that holds any value: loops over
// it see one kind of array, and small integers stay small integers on their way back.
import { checkArrayLength } from "../arguments/positions.js";
import type { Indexed } from "../arguments/types.js";
import { keepGeneric, read } from "./generic-access.js";

/** A snapshot of what `items` yields. */
export function snapshot<T>(items: Iterable<T>): T[] {
  const { length, size } = items as { length?: number; size?: number };
  checkArrayLength(length ?? size ?? 0);
  const copy = Array.from(items);
  const first = copy.at(0);
  // `fill` widens the kind of this array alone, where a store would learn to widen others.
  if (typeof first === "number") copy.fill(null as T, 0, 1).fill(first, 0, 1);
  return copy;
}

/** A snapshot of the elements of `v`, whatever its iterator says. */
export function snapshotAll<T>(v: Indexed<T>): T[] {
  const array = v as T[];
  return array[Symbol.iterator] === Array.prototype.values ? snapshot(array) : snapshotRange(v, 0, v.length);
}

/** A snapshot of `v[lo..hi)`. */
export function snapshotRange<T>(v: Indexed<T>, lo: number, hi: number): T[] {
  checkArrayLength(hi - lo);
  keepGeneric();
  const copy = [null as T];
  for (let i = lo; i < hi; i++) copy[i - lo] = read(v, i);
  copy.length = hi - lo;
  return copy;
}
