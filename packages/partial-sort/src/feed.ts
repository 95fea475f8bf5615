import { checkGrownLength, isPlainArray, isTyped, type Level } from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { type Best, createBest, drain, isPastLimit, offer } from "./best.js";

/** Offers each of `items`, in one pass. */
export function feed<T>(best: Best<T>, items: Iterable<T>): void {
  if (accelerators.feed(best, items)) return;
  const { key } = best.levels[0];
  if (isPlainArray(items)) for (let i = 0; i < items.length; i++) take(best, key, items[i]);
  else for (const item of items) take(best, key, item);
}

/** Offers the next item. `key` is that of the first level. */
export function take<T>(best: Best<T>, key: Level<T>["key"], item: T): void {
  const value = key(item, best.seen);
  if (!isPastLimit(best, value)) offer(best, item, best.seen, value);
  best.seen++;
}

/** `[start, end)` of the stable sort of `items`, in O(n log end) time and O(end) memory. */
export function sliceOfStream<T>(
  items: Iterable<T>,
  start: number,
  end: number,
  levels: Level<T>[],
  compare: Best<T>["compare"],
): T[] {
  // A typed array whose buffer is gone is empty, but its iterator throws.
  if (start === end || (isTyped(items) && !items.length)) return [];
  // With fewer than two items, no key is called or checked.
  if (isPlainArray(items) && items.length < 2) return Array.from(items).slice(start, end);
  checkGrownLength(Math.min(end, (items as T[]).length));
  const best = createBest(end, levels, compare);
  feed(best, items);
  return drain(best, best.heap, start);
}
