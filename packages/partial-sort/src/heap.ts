// The first items of a stable sort, among those seen so far: a heap whose root is the last of them.

import {
  type CheckedLevel,
  type CheckedOrder,
  checkGrownLength,
  numberInOrder,
  numberSign,
} from "@x/core-kernels/internal";
import { checkedKey, laterKeys } from "./keys.js";

interface Entry<T> {
  item: T;
  index: number;
  /** The key of the first level, and those of the others. */
  key: unknown;
  later: unknown[];
  /** The `numberInOrder` of `key`. */
  number: number;
}

export interface Heap<T> {
  size: number;
  levels: CheckedLevel[];
  compare(a: unknown, b: unknown, order: CheckedOrder): number;
  entries: Entry<T>[];
  /** The `numberSign` of the first level. */
  sign: number;
  /** Whether the keys of the first level are taken for dates, as the first of them was. */
  areDates: boolean | undefined;
  /** The index of the next item. */
  seen: number;
}

export function createHeap<T>(size: number, levels: CheckedLevel[], compare: Heap<T>["compare"]): Heap<T> {
  return {
    size,
    levels,
    compare,
    entries: [],
    sign: numberSign(levels[0].order),
    areDates: undefined,
    seen: 0,
  };
}

/**
 * Offers an item, which comes after all that the heap has seen, with its first `key`.
 *
 * @returns Whether that key alone has turned it away.
 */
export function offer<T>(heap: Heap<T>, item: T, index: number, key: unknown): boolean {
  const { entries, levels } = heap;
  const { order } = levels[0];
  heap.areDates ??= key instanceof Date;
  const number = numberInOrder(key, heap.sign, heap.areDates);
  if (Number.isNaN(number)) checkedKey(key, order);
  const isFull = entries.length === heap.size;
  const lead = isFull ? number - entries[0].number || heap.compare(key, entries[0].key, order) : -1;
  if (lead > 0 || (lead === 0 && levels.length === 1)) return true;
  const later = laterKeys(levels, item, lead ? undefined : entries[0].later);
  if (later && isFull) replaceRoot(heap, entries, entries.length, { item, index, key, later, number });
  else if (later) append(heap, entries, { item, index, key, later, number });
  return false;
}

/** Adds an entry of another heap, if there is room or it is earlier than the root. */
export function keep<T>(heap: Heap<T>, entry: Entry<T>): void {
  const { entries } = heap;
  if (entries.length < heap.size) append(heap, entries, entry);
  else if (isEarlier(heap, entry, entries[0])) replaceRoot(heap, entries, entries.length, entry);
}

function isEarlier<T>(heap: Heap<T>, a: Entry<T>, b: Entry<T>): boolean {
  return (a.number - b.number || compareInFull(heap, a, b)) < 0;
}

function compareInFull<T>({ levels, compare }: Heap<T>, a: Entry<T>, b: Entry<T>): number {
  let result = compare(a.key, b.key, levels[0].order);
  for (let depth = 1; !result && depth < levels.length; depth++)
    result = compare(a.later[depth], b.later[depth], levels[depth].order);
  return result || a.index - b.index;
}

/** Like `replaceRoot`, it compares before it moves anything, so a comparator that throws leaves the heap as it was. */
function append<T>(heap: Heap<T>, entries: Entry<T>[], entry: Entry<T>): void {
  let at = entries.length;
  let place = at;
  checkGrownLength(at + 1);
  while (place && isEarlier(heap, entries[(place - 1) >> 1], entry)) place = (place - 1) >> 1;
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
    place = child + +(child + 1 < length && isEarlier(heap, entries[child], entries[child + 1]));
  while (place && isEarlier(heap, entries[place], entry)) place = (place - 1) >> 1;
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
