import {
  type CheckedOrder,
  checkSortable,
  isDate,
  isMissing,
  isSlice,
  kindOf,
  reject,
} from "@x/core-kernels/internal";

export function checkTarget(target: unknown, order: CheckedOrder): void {
  if (typeof target !== "number" && typeof target !== "string") checkSortable(target, order, "target");
}

export function hasTypeOf(target: unknown, key: unknown): boolean {
  if (typeof target === "number" && typeof key === "number") return !Number.isNaN(key);
  return kindOf(key) === kindOf(target);
}

/**
 * For a search that has met no key of the type of `target`, but perhaps `key`. One for a `Date` among numbers, or for "10" among
 * numbers, would end at one side of them without a word. A `compare` may take any two types.
 */
export function checkUnmet(target: unknown, key: unknown, order: CheckedOrder): void {
  if (order.compare || isMissing(target) || isMissing(key)) return;
  const type = isDate(key) ? "Date" : isSlice(key) ? "array" : typeof key;
  reject("target", `of the type of the keys, ${type} (nothing is coerced)`, target);
}
