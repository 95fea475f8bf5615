// The one walk over two sorted arrays that gives their union, intersection and difference.

import { checkArrayLength, checkSlice, isSlice, itself, reject, snapshotAll } from "@x/core-kernels/internal";
import type { Ordering } from "./ordering.js";

/** Which items a result keeps: those of `a` that have no partner, those of `b`, and those of `a` that have one. */
export interface Kept {
  onlyA: boolean;
  onlyB: boolean;
  both: boolean;
}

export const UNION: Kept = { onlyA: true, onlyB: true, both: true };
export const INTERSECTION: Kept = { onlyA: false, onlyB: false, both: true };
export const DIFFERENCE: Kept = { onlyA: true, onlyB: false, both: false };

/** Ties pair off in order. O(n + m). */
export function combine<T>(a: unknown, b: unknown, ordering: Ordering, { onlyA, onlyB, both }: Kept): T[] {
  const left = itemsOf<T>("a", a);
  const right = itemsOf<T>("b", b);
  const leftKeys = sortedKeys("a", left, ordering);
  const rightKeys = sortedKeys("b", right, ordering);
  const capacity = left.length + (onlyB ? right.length : 0);
  checkArrayLength(capacity);
  const result = new Array<T>(capacity);
  let count = 0;
  for (let i = 0, j = 0; i < left.length || (onlyB && j < right.length); ) {
    const sign =
      i === left.length ? 1 : j === right.length ? -1 : ordering.compare(leftKeys[i], rightKeys[j]);
    if (sign > 0) {
      if (onlyB) result[count++] = right[j];
      j++;
    } else {
      if (sign < 0 ? onlyA : both) result[count++] = left[i];
      i++;
      if (!(sign < 0)) j++;
    }
  }
  result.length = count;
  return result;
}

function itemsOf<T>(name: string, v: unknown): T[] {
  if (!isSlice(v)) reject(name, "an array or a typed array", v);
  return snapshotAll(checkSlice(v) as T[]);
}

/** The key of each item. All are checked, since a fault in a part that the walk skips would still spoil its result. */
function sortedKeys(name: string, items: unknown[], ordering: Ordering): unknown[] {
  const keys = ordering.key === itself ? items : items.map((item) => ordering.key(item));
  for (let i = 0; i < keys.length; i++) {
    ordering.check(keys[i], name);
    if (i > 0 && ordering.compare(keys[i - 1], keys[i]) > 0)
      throw RangeError(`${name} is not sorted: its item at ${i} belongs before the one at ${i - 1}`);
  }
  return keys;
}
