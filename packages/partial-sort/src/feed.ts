import { type CheckedLevel, checkGrownLength, iteratesAsArray, orEmpty } from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { createHeap, drain, type Heap, isPastLimit, offer } from "./heap.js";

/** Offers each of `items`, in one pass. */
export function feed<T>(heap: Heap<T>, items: Iterable<T>): void {
  const { key } = heap.levels[0];
  const { length, size } = items as { length?: number; size?: number };
  checkGrownLength(Math.min(heap.size, length ?? size ?? 0));
  if (accelerators.feed(heap, items)) return;
  if (iteratesAsArray(items)) for (let i = 0; i < items.length; i++) offerNext(heap, key, items[i]);
  else for (const item of orEmpty(items)) offerNext(heap, key, item);
}

/** Offers the next item. `key` is that of the first level. */
export function offerNext<T>(heap: Heap<T>, key: CheckedLevel["key"], item: T): void {
  const value = key(item);
  if (!isPastLimit(heap, value)) offer(heap, item, heap.seen, value);
  heap.seen++;
}

/** `[start, end)` of the stable sort of `items`, in O(n log end) time and O(end) memory. */
export function sliceOfStream<T>(
  items: Iterable<T>,
  start: number,
  end: number,
  levels: CheckedLevel[],
  compare: Heap<T>["compare"],
): T[] {
  if (start === end) return [];
  // With fewer than two items, no key is called or checked.
  if (iteratesAsArray(items) && items.length < 2) return Array.from(items).slice(start, end);
  const heap = createHeap<T>(end, levels, compare);
  feed(heap, items);
  return drain(heap, heap.entries, start);
}
