import {
  type CheckedLevel,
  checkGrownLength,
  isIndexable,
  iteratesAsArray,
  orEmpty,
} from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { createHeap, drain, type Heap, offer } from "./heap.js";
import { offerArray } from "./offer-array.js";

/** Offers each of `items` to a heap that is empty, in one pass. */
export function feed<T>(heap: Heap<T>, items: Iterable<T>): void {
  const { key, order } = heap.levels[0];
  const { length, size } = items as { length?: number; size?: number };
  checkGrownLength(Math.min(heap.size, length ?? size ?? 0));
  if (!isIndexable(items)) {
    for (const item of orEmpty(items)) offer(heap, item, heap.seen++, key(item));
    return;
  }
  if (!accelerators.offerAll(heap, items)) {
    if (order.compare)
      for (let i = 0; i < items.length; i++) offer(heap, items[i], heap.seen + i, key(items[i]));
    else offerArray(heap, items, key);
  }
  heap.seen += items.length;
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
