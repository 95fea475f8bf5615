// The entry point to the accelerators. Each declines, by returning `false` or `undefined`, before it calls a key.
import {
  type CheckedLevel,
  type CheckedOrder,
  checkArrayLength,
  compareInOrder,
  isIndexable,
  isPlainArray,
  isTyped,
  nameOf,
  orderValues,
  ownCopy,
  rangeOf,
  repeated,
} from "@x/core-kernels/internal";
import { isSelected } from "../depth.js";
import { type Heap, isPastLimit, offer } from "../heap.js";
import { sift as typedSifts } from "./sift.js" with { repeat: "8" };
import { sift as sifts } from "./sift.js" with { repeat: "16" };
import type { Cursor, Sift } from "./sift.js";
import { siftByName as siftsByName } from "./sift-by-name.js" with { repeat: "16" };

/** From this length on, a key gets a copy of the loop to itself. */
const SIFT_LENGTH = 8192;
/** Below this length, too few keys of a `compare` repeat. So many are remembered: enough for countries or brands. */
const REPEATS_LENGTH = 256;
const MAX_LATE = 1024;
/** Only short strings are: then a lookup is bounded even if the engine hashes all of them alike. */
const MAX_LATE_UNITS = 256;

const owners: string[] = [];
const typedOwners: string[] = [];

/** A page deep inside a typed array needs no snapshot, which would box each of its numbers. */
export function pageOfTyped<T>(
  items: Iterable<T>,
  start: number,
  end: number,
  order: CheckedOrder,
): T[] | undefined {
  if (!isTyped(items) || !isIndexable(items) || items.length < SIFT_LENGTH || !isSelected(items, start, end))
    return undefined;
  const stop = Math.min(end, items.length);
  if (start >= stop) return [];
  checkArrayLength(stop - start);
  const positions = new Uint32Array(items.length);
  orderValues([items], [order], positions, rangeOf(start, stop));
  return Array.from(positions.subarray(start, stop), (position) => items[position] as T);
}

/** Turns most items of a long array away more cheaply. */
export function feed<T>(heap: Heap<T>, items: Iterable<T>): boolean {
  const v = items as T[];
  const { length } = v;
  if (!(length >= REPEATS_LENGTH) || heap.seen || heap.compare !== compareInOrder) return false;
  if (!(isTyped(v) ? isIndexable(v) : isPlainArray(v))) return false;
  if (heap.levels[0].order.compare) feedWithoutRepeats(heap, v);
  else if (length < SIFT_LENGTH) return false;
  else if (isTyped(v) || typeof v.at(0) === "object" || typeof v.at(0) === "string") feedBySifting(heap, v);
  else feedNumbers(heap, v);
  heap.seen = v.length;
  return true;
}

/** Passes over the items whose first key is a number past the limit, in a loop into which V8 inlines the key. */
function feedBySifting<T>(heap: Heap<T>, v: T[]): void {
  const { key } = heap.levels[0] as CheckedLevel;
  const name = nameOf(heap.levels[0]);
  // A typed array gets the copy of its class, and is then the only kind of array that this one meets.
  if (isTyped(v)) siftAll(heap, v, ownCopy(repeated(typedSifts), typedOwners, v.constructor, v.length), key);
  else if (name !== undefined)
    siftAll(heap, v, ownCopy(repeated(siftsByName), owners, key, v.length, name), name);
  else siftAll(heap, v, ownCopy(repeated(sifts), owners, key, v.length), key);
}

function siftAll<T, K>(heap: Heap<T>, v: T[], sift: Sift<K>, key: K): void {
  const cursor: Cursor = { next: 0, item: undefined, key: undefined };
  while (sift(v, key, heap.sign, heap.levels.length > 1 ? justPast(heap.limit) : heap.limit, cursor)) {
    offer(heap, cursor.item as T, cursor.next - 1, cursor.key);
  }
}

/** A limit that lets ties through, for later levels to decide. `NaN` lets all through. */
function justPast(limit: number): number {
  return limit < Infinity ? limit + (Math.abs(limit) * Number.EPSILON || Number.MIN_VALUE) : NaN;
}

/** Unlike `v[i]`, `v.at(i)` never lets V8 box the numbers of an array. */
function feedNumbers<T>(heap: Heap<T>, v: T[]): void {
  const { key } = heap.levels[0];
  for (let i = 0; i < v.length; i++) {
    const item = v.at(i) as T;
    const value = key(item);
    if (!isPastLimit(heap, value)) offer(heap, item, i, value);
  }
}

/** Remembers the keys that have been turned away, so that a `compare` is not asked about them again. */
function feedWithoutRepeats<T>(heap: Heap<T>, v: T[]): void {
  const { key } = heap.levels[0];
  const late = new Set<unknown>();
  for (let i = 0; i < v.length; i++) {
    const item = v.at(i) as T;
    const value = key(item);
    const isShort = typeof value === "string" && value.length <= MAX_LATE_UNITS;
    if (isShort && late.has(value)) continue;
    if (offer(heap, item, i, value) && isShort && late.size < MAX_LATE) late.add(value);
  }
}
