// Numbers that are their own keys need neither keys nor positions.
import type { CheckedOrder } from "../arguments/order.js";
import type { Lanes } from "../arrays/kinds.js";
import { plainView } from "../arrays/plain-view.js";

/** Up to this length, insertion beats a merge sort of positions. */
export const INSERTION_LENGTH = 128;

/** A sorted copy of a few numbers; or `undefined` if one is `NaN` or no number. */
export function sortedByInsertion(items: unknown[], { descending }: CheckedOrder): number[] | undefined {
  const sorted = items.slice() as number[];
  const sign = descending ? -1 : 1;
  for (let i = 0; i < sorted.length; i++) {
    const value = sorted[i];
    if (typeof value !== "number" || Number.isNaN(value)) return undefined;
    let at = i;
    for (; at > 0 && sign * value < sign * sorted[at - 1]; at--) sorted[at] = sorted[at - 1];
    sorted[at] = value;
  }
  return sorted;
}

/** Sorts a typed array. The built-in sort has natural order, with -0 before 0 and `NaN` last. */
export function sortTyped(v: Lanes, { descending, missing }: CheckedOrder): void {
  Int8Array.prototype.sort.call(v);
  let present = v.length;
  while (Number.isNaN(v[present - 1])) present--;
  if (missing === "first" && present < v.length) {
    const all = plainView(v);
    all.reverse();
    if (!descending) all.subarray(v.length - present).reverse();
  } else if (descending) plainView(v).subarray(0, present).reverse();
}
