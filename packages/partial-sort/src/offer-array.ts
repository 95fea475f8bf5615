import { type CheckedOrder, isBefore, type KeyFunction, numberInOrder } from "@x/core-kernels/internal";
import { type Heap, offer } from "./heap.js";

/** Offers each element of an array, where the first level has natural order. Most are turned away by one comparison. */
export function offerArray<T>(heap: Heap<T>, items: ArrayLike<T>, key: KeyFunction): void {
  const { entries, levels, size, sign, seen } = heap;
  const { order } = levels[0];
  const hasOneLevel = levels.length === 1;
  let root: unknown;
  let limit = NaN;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const value = key(item);
    if (i >= size) {
      const number = numberInOrder(value, sign, heap.areDates === true);
      if (number > limit || (!(number < limit) && isRuledOut(value, root, order, hasOneLevel))) continue;
    }
    offer(heap, item, seen + i, value);
    root = entries[0].key;
    limit = entries[0].number;
  }
}

/**
 * Whether an item's first key alone, in natural order, puts it after an earlier item that has the key `root`. A tuple is left
 * to be checked throughout.
 */
function isRuledOut(key: unknown, root: unknown, order: CheckedOrder, hasOneLevel: boolean): boolean {
  if (Array.isArray(key)) return false;
  return hasOneLevel ? !isBefore(key, root, order) : isBefore(root, key, order);
}
