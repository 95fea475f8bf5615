// The first items of a stable sort, among those seen so far: a heap whose root is the last of them.
import { checkGrownLength, type Level } from "@x/core-kernels/internal";
import { type CompareKeys, checkedKey, compareLater, type LaterKeys, laterKeys, numberSign } from "./keys.js";

interface Entry<T> {
  item: T;
  index: number;
  /** The key of the first level, and those of the others. */
  key: unknown;
  later: LaterKeys;
}

export interface Best<T> {
  size: number;
  levels: Level<T>[];
  compare: CompareKeys;
  heap: Entry<T>[];
  /** The `numberSign` of the first level. */
  sign: number;
  /** The root's first key times `sign`, once the heap is full. A number past it needs no comparison. Else `NaN`. */
  limit: number;
  /** The index of the next item. */
  seen: number;
}

export function createBest<T>(size: number, levels: Level<T>[], compare: CompareKeys, seen = 0): Best<T> {
  return { size, levels, compare, heap: [], sign: numberSign(levels[0].order), limit: NaN, seen };
}

/** Whether a first key is a number that has no chance. Most are, and need not be offered. */
export function isPastLimit<T>({ sign, limit }: Best<T>, key: unknown): boolean {
  return typeof key === "number" && sign * key > limit;
}

/**
 * Offers an item with its first `key`. The later keys are called only if that one does not turn it away.
 *
 * @returns Whether that key alone has turned it away.
 */
export function offer<T>(best: Best<T>, item: T, index: number, key: unknown): boolean {
  const { heap, levels } = best;
  const { order } = levels[0];
  const entry: Entry<T> = { item, index, key: checkedKey(key, order), later: undefined };
  if (levels.length > 1) {
    if (heap.length === best.size && best.compare(key, heap[0].key, order) > 0) return true;
    entry.later = laterKeys(levels, item, index);
  }
  return !keep(best, entry) && levels.length === 1;
}

function isBefore<T>(best: Best<T>, a: Entry<T>, b: Entry<T>): boolean {
  if (typeof a.key === "number" && typeof b.key === "number") {
    const lead = best.sign * (a.key - b.key);
    if (lead) return lead < 0;
    if (lead === 0 && !a.later) return a.index < b.index;
  }
  return compareInFull(best, a, b) < 0;
}

function compareInFull<T>({ levels, compare }: Best<T>, a: Entry<T>, b: Entry<T>): number {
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
export function keep<T>(best: Best<T>, entry: Entry<T>): boolean {
  const { heap } = best;
  if (heap.length < best.size) append(best, heap, entry);
  else if (isBefore(best, entry, heap[0])) replaceRoot(best, heap, heap.length, entry);
  else return false;
  const last = heap[0].key;
  best.limit = heap.length === best.size && typeof last === "number" ? best.sign * last : NaN;
  return true;
}

function append<T>(best: Best<T>, heap: Entry<T>[], entry: Entry<T>): void {
  let at = heap.length;
  let place = at;
  checkGrownLength(at + 1);
  while (place && isBefore(best, heap[(place - 1) >> 1], entry)) place = (place - 1) >> 1;
  for (heap.push(entry); at > place; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
  heap[place] = entry;
}

/**
 * For the heap in the first `length` places. Most entries belong near a leaf, so going down to one and back up takes half
 * the comparisons (Wegener's bottom-up heapsort).
 */
function replaceRoot<T>(best: Best<T>, heap: Entry<T>[], length: number, entry: Entry<T>): void {
  let place = 0;
  for (let child = 1; child < length; child = 2 * place + 1)
    place = child + +(child + 1 < length && isBefore(best, heap[child], heap[child + 1]));
  while (place && isBefore(best, heap[place], entry)) place = (place - 1) >> 1;
  for (let moving = entry; place >= 0; place = (place - 1) >> 1) {
    const displaced = heap[place];
    heap[place] = moving;
    moving = displaced;
  }
}

/** The items in sorted order, from `start` on. It uses up `heap`. */
export function drain<T>(best: Best<T>, heap: Entry<T>[], start: number): T[] {
  const items = new Array<T>(Math.max(heap.length - start, 0));
  for (let last = heap.length - 1; last >= start; last--) {
    items[last - start] = heap[0].item;
    replaceRoot(best, heap, last, heap[last]);
  }
  return items;
}
