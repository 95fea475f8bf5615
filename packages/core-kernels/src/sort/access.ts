// All that the sorts and selections by a comparator do with an array and its comparator.

import { write } from "../arrays/write.js";
import { interpret } from "../order/comparator.js";
import type { Comparator, Indexed } from "../types.js";

/** Whether `a` comes strictly before `b`. */
export function isLess<T>(compare: Comparator<T>, a: T, b: T): boolean {
  const result = compare(a, b);
  return (
    (typeof result === "number" && !Number.isNaN(result) ? result : interpret(result, compare, a, b)) < 0
  );
}

/** `v[i]` */
export function read<T>(v: Indexed<T>, i: number): T {
  return v[i];
}

/** Exchanges `v[i]` and `v[j]`, or neither if a write throws. */
export function swap(v: Indexed, i: number, j: number): void {
  const a = read(v, i);
  const b = read(v, j);
  try {
    write(v, i, b, a);
    write(v, j, a, b);
  } catch (error) {
    write(v, i, a, a);
    write(v, j, b, b);
    throw error;
  }
}
