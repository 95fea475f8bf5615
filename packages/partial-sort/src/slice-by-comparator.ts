import type { Comparator } from "@x/core-kernels";
import { type CheckedOrder, compareBy, itself } from "@x/core-kernels/internal";
import { sliceOfStream } from "./feed.js";

/** `[start, end)` of the stable sort of `items` by `compare`, in O(n log end) time and O(end) memory. */
export function sliceByComparator<T>(
  items: Iterable<T>,
  start: number,
  end: number,
  compare: Comparator<T>,
  descending = false,
): T[] {
  const order = { descending, missing: undefined, compare: compare as Comparator<unknown>, subject: "" };
  return sliceOfStream(items, start, end, [{ key: itself, order }], compareAll);
}

/** Unlike `compareInOrder`, it lets the comparator see missing values. */
function compareAll(a: unknown, b: unknown, order: CheckedOrder): number {
  const compare = order.compare as Comparator<unknown>;
  return order.descending ? compareBy(compare, b, a, -1) : compareBy(compare, a, b);
}
