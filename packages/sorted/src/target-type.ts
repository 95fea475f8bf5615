import {
  type CheckedOrder,
  checkSortable,
  isDate,
  isMissing,
  isSlice,
  kindOf,
  reject,
} from "@x/core-kernels/internal";

export function checkTarget(target: unknown, order: CheckedOrder, name = "target"): void {
  if (typeof target !== "number" && typeof target !== "string") checkSortable(target, order, name);
}

export function hasTypeOf(target: unknown, key: unknown): boolean {
  if (typeof target === "number" && typeof key === "number") return !Number.isNaN(key);
  if (typeof target === "string") return typeof key === "string";
  return kindOf(key) === kindOf(target);
}

/**
 * Throws if the keys on both sides of the place that a search has found, missing ones aside, are of another type than `target`.
 * A search for a `Date` among numbers, or for "10" among numbers, would end at one side of them without a word. A `compare`
 * may take any two types.
 */
export function checkNeighbours(target: unknown, before: unknown, after: unknown, order: CheckedOrder): void {
  const key = isMissing(before) ? after : before;
  if (order.compare || isMissing(target) || isMissing(key)) return;
  if (hasTypeOf(target, before) || hasTypeOf(target, after)) return;
  const type = isDate(key) ? "Date" : isSlice(key) ? "array" : typeof key;
  reject("target", `of the type of the keys, ${type} (nothing is coerced)`, target);
}
