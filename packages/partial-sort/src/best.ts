// The first items of a stable sort, among those seen so far: a heap whose root is the last of them.
import { type CheckedOrder, checkGrownLength, checkSortable, type Level } from "@x/core-kernels/internal";

interface Entry<T> {
  item: T;
  index: number;
  /** The key of the first level, and those of the others. */
  key: unknown;
  later: unknown[] | undefined;
}

export interface Best<T> {
  size: number;
  levels: Level<T>[];
  compare(a: unknown, b: unknown, order: CheckedOrder): number;
  heap: Entry<T>[];
  /** 1 or -1 where first keys that are numbers are in natural order, up or down; else `NaN`. */
  sign: number;
  /** The root's first key times `sign`, once the heap is full. A number past it needs no comparison. Else `NaN`. */
  limit: number;
  /** The index of the next item. */
  seen: number;
}

export function createBest<T>(
  size: number,
  levels: Level<T>[],
  compare: Best<T>["compare"],
  seen = 0,
): Best<T> {
  const { order } = levels[0];
  const sign = order.compare ? NaN : order.descending ? -1 : 1;
  return { size, levels, compare, heap: [], sign, limit: NaN, seen };
}

function checkKey(key: unknown, order: CheckedOrder): unknown {
  if (typeof key !== "number" && !order.compare) checkSortable(key);
  return key;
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
  const entry: Entry<T> = { item, index, key: checkKey(key, order), later: undefined };
  if (levels.length > 1) {
    if (heap.length === best.size && best.compare(key, heap[0].key, order) > 0) return true;
    entry.later = laterKeys(levels, item, index);
  }
  return !keep(best, entry) && levels.length === 1;
}

/** The checked keys of all levels but the first. */
function laterKeys<T>(levels: Level<T>[], item: T, index: number): unknown[] {
  return levels.slice(1).map(({ key, order }) => checkKey(key(item, index), order));
}

function isBefore<T>(best: Best<T>, a: Entry<T>, b: Entry<T>): boolean {
  const lead = typeof a.key === "number" && typeof b.key === "number" ? best.sign * (b.key - a.key) : NaN;
  return lead > 0 || (!(lead < 0) && isBeforeInFull(best, a, b));
}

function isBeforeInFull<T>({ levels, compare }: Best<T>, a: Entry<T>, b: Entry<T>): boolean {
  let result = compare(a.key, b.key, levels[0].order);
  for (let depth = 1; !result && depth < levels.length; depth++) {
    result = compare(a.later?.[depth - 1], b.later?.[depth - 1], levels[depth].order);
  }
  return (result || a.index - b.index) < 0;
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

/** For the heap in the first `length` places. */
function replaceRoot<T>(best: Best<T>, heap: Entry<T>[], length: number, entry: Entry<T>): void {
  let place = 0;
  for (let child = 1; child < length; child = 2 * place + 1) {
    if (child + 1 < length && isBefore(best, heap[child], heap[child + 1])) child++;
    if (!isBefore(best, entry, heap[child])) break;
    place = child;
  }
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
