import type { Comparator, Key } from "@x/core-kernels";
import {
  type CheckedOrder,
  checkGrownLength,
  checkNotKey,
  checkResult,
  isSlice,
  itself,
  snapshot,
  stablySortedBy,
} from "@x/core-kernels/internal";
import { sliceOfStream } from "./feed.js";

/** Where more than this share of an array is kept, sorting all of it is faster than a heap. */
const SORT_SHARE = 1 / 8;

/** `[start, end)` of the stable sort of `items` by `compare`. */
export function sliceByComparator<T>(
  items: Iterable<T>,
  start: number,
  end: number,
  compare: Comparator<T>,
  descending = false,
): T[] {
  // O(end) memory then allows a copy of everything.
  if (start < end && (end === Infinity || (isSlice(items) && end > SORT_SHARE * items.length))) {
    if (isSlice(items)) checkGrownLength(items.length);
    const all = snapshot(items);
    if (all.length > 1) checkNotKey(compare, all[0], all[1]);
    return stablySortedBy(all, descending ? (a, b) => compare(b, a) : compare, compare).slice(start, end);
  }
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
function checkingFirstPair<T>(compare: Comparator<T>): Key<T, T> {
  let first: T;
  return (item, index) => {
    if (index === 0) first = item;
    if (index === 1) checkNotKey(compare, first, item);
    return item;
  };
}
