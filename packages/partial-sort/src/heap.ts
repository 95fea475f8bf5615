// The first items of a stable sort, among those seen so far: a heap whose root is the last of them.

import { type CheckedLevel, checkGrownLength, numberSign } from "@x/core-kernels/internal";
import { type CompareKeys, checkedKey, compareLater, type LaterKeys, laterKeys } from "./keys.js";

interface Entry<T> {
  item: T;
  index: number;
  /** The key of the first level, and those of the others. */
  key: unknown;
  later: LaterKeys;
}

export interface Heap<T> {
  size: number;
  levels: CheckedLevel[];
  compare: CompareKeys;
  entries: Entry<T>[];
  /** The `numberSign` of the first level. */
  sign: number;
  /** The root's first key times `sign`, once the heap is full. A number past it needs no comparison. Else `NaN`. */
  limit: number;
  /** The index of the next item. */
  seen: number;
}

export function createHeap<T>(size: number, levels: CheckedLevel[], compare: CompareKeys, seen = 0): Heap<T> {
  return { size, levels, compare, entries: [], sign: numberSign(levels[0].order), limit: NaN, seen };
}

/** Whether a first key is a number that has no chance. Most are, and need not be offered. */
export function isPastLimit<T>({ sign, limit }: Heap<T>, key: unknown): boolean {
  return typeof key === "number" && sign * key > limit;
}

/**
 * Offers an item with its first `key`. The later keys are called only if that one does not turn it away.
 *
 * @returns Whether that key alone has turned it away.
 */
export function offer<T>(heap: Heap<T>, item: T, index: number, key: unknown): boolean {
  const { entries, levels } = heap;
  const { order } = levels[0];
  const entry: Entry<T> = { item, index, key: checkedKey(key, order), later: undefined };
  if (levels.length > 1) {
    if (entries.length === heap.size && heap.compare(key, entries[0].key, order) > 0) return true;
    entry.later = laterKeys(levels, item);
  }
  return !keep(heap, entry) && levels.length === 1;
}

function isBefore<T>(heap: Heap<T>, a: Entry<T>, b: Entry<T>): boolean {
  if (typeof a.key === "number" && typeof b.key === "number") {
    const lead = heap.sign * (a.key - b.key);
    if (lead) return lead < 0;
    if (lead === 0 && !a.later) return a.index < b.index;
  }
  return compareInFull(heap, a, b) < 0;
}

function compareInFull<T>({ levels, compare }: Heap<T>, a: Entry<T>, b: Entry<T>): number {
  return (
    compare(a.key, b.key, levels[0].order) ||
    compareLater(levels, a.later, b.later, compare) ||
    a.index - b.index
  );
}

/**
 * Adds `entry` if there is room, or in place of a later root, and says whether it has. It compares before it moves
 * anything, so a comparator that throws spoils nothing.
 */
export function keep<T>(heap: Heap<T>, entry: Entry<T>): boolean {
  const { entries } = heap;
  if (entries.length < heap.size) append(heap, entries, entry);
  else if (isBefore(heap, entry, entries[0])) replaceRoot(heap, entries, entries.length, entry);
  else return false;
  const last = entries[0].key;
  heap.limit = entries.length === heap.size && typeof last === "number" ? heap.sign * last : NaN;
  return true;
}

function append<T>(heap: Heap<T>, entries: Entry<T>[], entry: Entry<T>): void {
  let at = entries.length;
  let place = at;
  checkGrownLength(at + 1);
  while (place && isBefore(heap, entries[(place - 1) >> 1], entry)) place = (place - 1) >> 1;
  for (entries.push(entry); at > place; at = (at - 1) >> 1) entries[at] = entries[(at - 1) >> 1];
  entries[place] = entry;
}

/**
 * For the heap in the first `length` places. Most entries belong near a leaf, so going down to one and back up takes half
 * the comparisons (Wegener's bottom-up heapsort).
 */
function replaceRoot<T>(heap: Heap<T>, entries: Entry<T>[], length: number, entry: Entry<T>): void {
  let place = 0;
  for (let child = 1; child < length; child = 2 * place + 1)
    place = child + +(child + 1 < length && isBefore(heap, entries[child], entries[child + 1]));
  while (place && isBefore(heap, entries[place], entry)) place = (place - 1) >> 1;
  for (let moving = entry; place >= 0; place = (place - 1) >> 1) {
    const displaced = entries[place];
    entries[place] = moving;
    moving = displaced;
  }
}

/** The items in sorted order, from `start` on. It uses up `entries`. */
export function drain<T>(heap: Heap<T>, entries: Entry<T>[], start: number): T[] {
  const items = new Array<T>(Math.max(entries.length - start, 0));
  for (let last = entries.length - 1; last >= start; last--) {
    items[last - start] = entries[0].item;
    replaceRoot(heap, entries, last, entries[last]);
  }
  return items;
}
