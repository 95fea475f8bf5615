import { checkGrownLength, iteratesAsArray, type Level, orEmpty } from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { type Best, createBest, drain, isPastLimit, offer } from "./best.js";

/** Offers each of `items`, in one pass. */
export function feed<T>(best: Best<T>, items: Iterable<T>): void {
  const { key } = best.levels[0];
  if (accelerators.feed(best, items)) return;
  if (iteratesAsArray(items)) for (let i = 0; i < items.length; i++) take(best, key, items[i]);
  else for (const item of orEmpty(items)) take(best, key, item);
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
  if (start === end) return [];
  // With fewer than two items, no key is called or checked.
  if (iteratesAsArray(items) && items.length < 2) return Array.from(items).slice(start, end);
  checkGrownLength(Math.min(end, (items as T[]).length));
  const best = createBest(end, levels, compare);
  feed(best, items);
  return drain(best, best.heap, start);
}
