// Numbers that are their own keys need neither keys nor positions.
import type { CheckedOrder } from "../arguments/order.js";
import type { Lanes } from "../arrays/kinds.js";
import { plainView } from "../arrays/plain-view.js";
import { createColumn } from "../order/column.js";
import { unpacked } from "../order/read-columns.js";
import { plainOrder } from "./order.js";

/** Up to this length, insertion beats distribution. */
const INSERTION_LENGTH = 64;

/** A sorted copy of `items`; or `undefined` unless all are numbers. */
export function sortedNumbers(items: unknown[], order: CheckedOrder): ArrayLike<number> | undefined {
  if (items.length <= INSERTION_LENGTH) return sortedByInsertion(items, order);
  if (!items.every((item) => typeof item === "number")) return undefined;
  const numbers = new Float64Array(items);
  const positions = new Uint32Array(items.length);
  plainOrder([unpacked(createColumn(items.length, order, numbers))], positions);
  const sorted = new Float64Array(items.length);
  for (let i = 0; i < sorted.length; i++) sorted[i] = numbers[positions[i]];
  return sorted;
}

/** It gives up on `NaN` too. */
function sortedByInsertion(items: unknown[], { descending }: CheckedOrder): number[] | undefined {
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

/** Sorts a typed array. The built-in sort has natural order, with -0 before 0, but Hermes's fails on `NaN`. */
export function sortTyped(v: Lanes, { descending, missing }: CheckedOrder): void {
  const { includes, sort } = Int8Array.prototype;
  const present = includes.call(v, NaN) ? setNaNsAside(plainView(v), missing === "first") : v;
  sort.call(present);
  if (descending) plainView(present).reverse();
}

/** Moves every `NaN` to one end, and returns a view of the other elements. */
function setNaNsAside(v: Lanes, isFirst: boolean): Lanes {
  let count = 0;
  for (let i = 0; i < v.length; i++) if (!Number.isNaN(v[i])) v[count++] = v[i];
  for (let i = count; i < v.length; i++) v[i] = NaN;
  if (isFirst) v.reverse();
  return isFirst ? v.subarray(v.length - count) : v.subarray(0, count);
}
