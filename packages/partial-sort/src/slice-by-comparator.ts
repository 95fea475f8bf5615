import type { Comparator } from "@x/core-kernels";
import {
  type CheckedOrder,
  checkNotKey,
  checkResult,
  itself,
  type KeyFunction,
} from "@x/core-kernels/internal";
import { sliceOfStream } from "./feed.js";

/** `[start, end)` of the stable sort of `items` by `compare`, in O(n log end) time and O(end) memory. */
export function sliceByComparator<T>(
  items: Iterable<T>,
  start: number,
  end: number,
  compare: Comparator<T>,
  descending = false,
): T[] {
  const key = compare.length === 1 ? checkingFirstPair(compare) : itself;
  const order = { descending, missing: undefined, compare: compare as Comparator<unknown> };
  return sliceOfStream(items, start, end, [{ key, order }], compareAll);
}

/** Unlike `compareInOrder`, it lets the comparator see missing values. */
function compareAll(a: unknown, b: unknown, order: CheckedOrder): number {
  const compare = order.compare as Comparator<unknown>;
  return checkResult(order.descending ? compare(b, a) : compare(a, b));
}

/** The key `itself`, which on its way shows the first two items to `checkNotKey`. */
function checkingFirstPair<T>(compare: Comparator<T>): KeyFunction {
  let first: T;
  return (item, index) => {
    if (index === 0) first = item as T;
    if (index === 1) checkNotKey(compare, first, item as T);
    return item;
  };
}
