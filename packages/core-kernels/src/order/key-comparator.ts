import type { KeyFunction } from "./keys.js";
import { compareInOrder } from "./natural.js";
import type { CheckedOrder } from "./options.js";

export type ItemComparator = (a: unknown, b: unknown) => number;

/** Compares items by one level. It never gives -0. */
export function keyComparator(key: KeyFunction, order: CheckedOrder): ItemComparator {
  return (a, b) => compareInOrder(key(a), key(b), order) || 0;
}
