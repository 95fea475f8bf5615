import { type CheckedOrder, isBefore, type KeyFunction } from "@x/core-kernels/internal";
import { type Heap, offer } from "./heap.js";

/** Offers each element of an array, where the first level has natural order. Most are turned away by one comparison. */
export function offerArray<T>(heap: Heap<T>, items: ArrayLike<T>, key: KeyFunction): void {
  const { entries, levels, size, seen } = heap;
  const { order } = levels[0];
  const hasOneLevel = levels.length === 1;
  for (let i = 0, limit: unknown; i < items.length; i++) {
    const item = items[i];
    const value = key(item);
    if (i >= size && isRuledOut(value, limit, order, hasOneLevel)) continue;
    offer(heap, item, seen + i, value);
    limit = entries[0].key;
  }
}

/**
 * Whether an item's first key alone, in natural order, puts it after an earlier item that has the key `limit`. A tuple is left
 * to be checked throughout.
 */
function isRuledOut(key: unknown, limit: unknown, order: CheckedOrder, hasOneLevel: boolean): boolean {
  if (Array.isArray(key)) return false;
  return hasOneLevel ? !isBefore(key, limit, order) : isBefore(limit, key, order);
}
