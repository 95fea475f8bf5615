// Numbers that are their own keys need neither keys nor positions.
import type { NumericArray } from "../arrays/kinds.js";
import { plainView } from "../arrays/plain-view.js";
import type { CheckedOrder } from "../order/options.js";
import { selectNumber } from "./select-number.js";

/** Sorts a typed array. The built-in sort has natural order, with -0 before 0, but Hermes's fails on `NaN`. */
export function sortTyped(v: NumericArray, { descending, missing }: CheckedOrder): void {
  const { includes, sort } = Int8Array.prototype;
  const present = includes.call(v, NaN) ? setNaNsAside(plainView(v), missing === "first") : v;
  sort.call(present);
  if (descending) plainView(present).reverse();
}

/** Puts into `[start, end)` of a typed array of numbers what a sort would, and partitions it there. O(n + k log k). */
export function arrangeTyped(v: NumericArray, start: number, end: number, order: CheckedOrder): void {
  const numbers = new Float64Array(v as ArrayLike<number>);
  const present = setNaNsAside(numbers, order.missing === "first");
  const { length } = present;
  const offset = order.missing === "first" ? v.length - length : 0;
  // A descending order is the mirror image of an ascending one.
  const from = Math.max(order.descending ? offset + length - end : start - offset, 0);
  const to = Math.min(order.descending ? offset + length - start : end - offset, length);
  if (from < to) {
    selectNumber(present, 0, length, to - 1);
    if (from && from < to - 1) selectNumber(present, 0, to, from);
    present.subarray(from, to).sort();
  }
  if (order.descending) present.reverse();
  Int8Array.prototype.set.call(v, numbers);
}

/** Moves every `NaN` to one end, and returns a view of the other elements. */
function setNaNsAside<V extends NumericArray>(v: V, isFirst: boolean): V {
  let count = 0;
  for (let i = 0; i < v.length; i++) if (!Number.isNaN(v[i])) v[count++] = v[i];
  for (let i = count; i < v.length; i++) v[i] = NaN;
  if (isFirst) v.reverse();
  return (isFirst ? v.subarray(v.length - count) : v.subarray(0, count)) as V;
}
