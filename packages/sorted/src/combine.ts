// The one walk over two sorted arrays that gives their union, intersection and difference.
import { checkArrayLength, checkSlice, isSlice, itself, reject, snapshotAll } from "@x/core-kernels/internal";
import type { Rule } from "./rules.js";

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
export function combine<T>(a: unknown, b: unknown, rule: Rule, { onlyA, onlyB, both }: Kept): T[] {
  const left = itemsOf<T>("a", a);
  const right = itemsOf<T>("b", b);
  const leftKeys = sortedKeys("a", left, rule);
  const rightKeys = sortedKeys("b", right, rule);
  const capacity = left.length + (onlyB ? right.length : 0);
  checkArrayLength(capacity);
  const result = new Array<T>(capacity);
  let count = 0;
  for (let i = 0, j = 0; i < left.length || (onlyB && j < right.length); ) {
    const sign =
      i === left.length ? 1 : j === right.length ? -1 : compareKeys(leftKeys[i], rightKeys[j], rule);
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
  const items = snapshotAll(checkSlice(v) as T[]);
  // Puts the copy into the form that holds any value. Loops that have met several forms take four times as long.
  const first = items.at(0) as T;
  return items.fill(null as T, 0, 1).fill(first, 0, 1);
}

/** Two numbers need no call. */
function compareKeys(a: unknown, b: unknown, rule: Rule): number {
  const lead = typeof a === "number" && typeof b === "number" ? rule.numberSign * (a - b) : NaN;
  return Number.isNaN(lead) ? rule.compare(a, b) : lead;
}

/** The key of each item. All are checked, since a fault in a part that the walk skips would still spoil its result. */
function sortedKeys(name: string, items: unknown[], rule: Rule): unknown[] {
  const keys = rule.key === itself ? items : items.map((item, i) => rule.key(item, i));
  for (let i = 1; i < keys.length; i++) {
    if (compareKeys(keys[i - 1], keys[i], rule) > 0)
      throw RangeError(`${name} is not sorted: its item at ${i} belongs before the one at ${i - 1}`);
  }
  return keys;
}
