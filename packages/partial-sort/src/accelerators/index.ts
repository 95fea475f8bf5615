// The entry point to the accelerators. Each declines, by returning `false` or `undefined`, before it calls a key.
import {
  type CheckedLevel,
  type CheckedOrder,
  checkArrayLength,
  compareInOrder,
  isIndexable,
  isTyped,
  type KeyFunction,
  orderValues,
  ownReader,
  rangeOf,
} from "@x/core-kernels/internal";
import { isSelected } from "../depth.js";
import { firstInArray } from "../first-in-array.js" with { repeat: "16" };
import { type Heap, offer } from "../heap.js";
import { offerArray } from "../offer-array.js" with { repeat: "16" };

/** Below this length, the snapshot of a typed array costs little. */
const TYPED_LENGTH = 8192;
/** Below this length, too few keys of a `compare` repeat. So many are remembered: enough for countries or brands. */
const REPEATS_LENGTH = 256;
const MAX_LATE = 1024;
/** Only short strings are: then a lookup is bounded even if the engine hashes all of them alike. */
const MAX_LATE_UNITS = 256;

/** A page deep inside a typed array needs no snapshot, which would box each of its numbers. */
export function pageOfTyped<T>(
  items: Iterable<T>,
  start: number,
  end: number,
  order: CheckedOrder,
): T[] | undefined {
  if (!isTyped(items) || !isIndexable(items) || items.length < TYPED_LENGTH || !isSelected(items, start, end))
    return undefined;
  const stop = Math.min(end, items.length);
  if (start >= stop) return [];
  checkArrayLength(stop - start);
  const positions = new Uint32Array(items.length);
  orderValues([items], [order], positions, rangeOf(start, stop));
  return Array.from(positions.subarray(start, stop), (position) => items[position] as T);
}

/** Turns most items of a long array away more cheaply: by a loop into which V8 inlines the key, or without asking `compare`. */
export function offerAll<T>(heap: Heap<T>, v: T[]): boolean {
  const [level] = heap.levels;
  if (v.length < REPEATS_LENGTH || heap.compare !== compareInOrder) return false;
  if (level.order.compare) offerWithoutRepeats(heap, v);
  else {
    const { read, key } = ownReader(offerArray, level, v.length);
    read(heap, v, key);
  }
  return true;
}

/** Remembers the keys that have been turned away, so that a `compare` is not asked about them again. */
function offerWithoutRepeats<T>(heap: Heap<T>, v: T[]): void {
  const { key } = heap.levels[0];
  const late = new Set<unknown>();
  for (let i = 0; i < v.length; i++) {
    const item = v[i];
    const value = key(item);
    const isShort = typeof value === "string" && value.length <= MAX_LATE_UNITS;
    if (isShort && late.has(value)) continue;
    if (offer(heap, item, heap.seen + i, value) && isShort && late.size < MAX_LATE) late.add(value);
  }
}

/** A copy of the loop of `min` and `max`, into which V8 can inline the key. */
export function firstReader(
  level: CheckedLevel,
  length: number,
): { read: typeof firstInArray; key: KeyFunction } {
  return ownReader(firstInArray, level, length);
}
