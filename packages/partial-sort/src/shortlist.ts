import { keepGeneric, read } from "@x/core-kernels/internal";

/** How the keys of one call are ordered. */
export interface Ranking<T> {
  key: (item: T, index: number) => unknown;
  /** Whether a key comes strictly before `bound`. */
  precedes(key: unknown, bound: unknown): boolean;
  /** 1 or -1 where numbers are in natural order, up or down; else `NaN`. */
  numberSign: number;
  /** Positions of `keys` whose `[start, end)` is that of a stable sort; `undefined` for their own order. */
  select(keys: unknown[], start: number, end: number): ArrayLike<number> | undefined;
}

/** The candidates for the first `size` places of a stable sort, among the items seen so far. */
interface Shortlist<T> {
  size: number;
  items: T[];
  keys: unknown[];
  /** Whether `size` items are known to come no later than `bound`. */
  bounded: boolean;
  bound: unknown;
  /** `numberSign * bound` where that is a number, else `NaN`: turns most numbers away without a call. */
  limit: number;
}

/** The least room for new candidates, so that a small shortlist is not pruned every few items. */
const MIN_ROOM = 256;
/** Arrays are read in private slices of this length, which are cheap to take from any kind of array. */
const BLOCK = 2048;

/** `[start, end)` of the stable sort of `items`, in one pass and O(end) memory. */
export function sliceOfStream<T>(items: Iterable<T>, start: number, end: number, ranking: Ranking<T>): T[] {
  const list: Shortlist<T> = { size: end, items: [], keys: [], bounded: false, bound: undefined, limit: NaN };
  keepGeneric();
  if (
    Array.isArray(items) &&
    // `slice` would call the constructor of a subclass, which may take other arguments.
    items.constructor === Array &&
    items[Symbol.iterator] === [][Symbol.iterator] &&
    typeof read(items, 0) === "object"
  ) {
    for (let from = 0; from < items.length; from += BLOCK) {
      offerAll(list, items.slice(from, from + BLOCK), from, ranking);
    }
  } else {
    let index = 0;
    const { key, numberSign } = ranking;
    for (const item of items) {
      const value = key(item, index++);
      if (!(typeof value === "number" && numberSign * value >= list.limit)) offer(list, item, value, ranking);
    }
  }
  keepSlice(list, start, ranking);
  return list.items;
}

function offerAll<T>(list: Shortlist<T>, block: T[], from: number, ranking: Ranking<T>): void {
  const { key, numberSign } = ranking;
  for (let i = 0; i < block.length; i++) {
    const value = key(block[i], from + i);
    if (!(typeof value === "number" && numberSign * value >= list.limit))
      offer(list, block[i], value, ranking);
  }
}

function offer<T>(list: Shortlist<T>, item: T, key: unknown, ranking: Ranking<T>): void {
  // A tie with the bound is turned away too, because the earlier item wins it.
  if (list.bounded && !ranking.precedes(key, list.bound)) return;
  list.items.push(item);
  if (list.keys.push(key) < list.size + Math.max(list.size, MIN_ROOM)) return;
  keepSlice(list, 0, ranking);
  list.bounded = true;
  list.bound = list.keys[list.size - 1];
  list.limit = typeof list.bound === "number" ? ranking.numberSign * list.bound : NaN;
}

/** Sorts the candidates stably, and keeps those from `start` to the list's size. */
function keepSlice<T>(list: Shortlist<T>, start: number, ranking: Ranking<T>): void {
  const { items, keys } = list;
  const end = Math.min(list.size, keys.length);
  const positions = start < end ? ranking.select(keys, start, end) : undefined;
  list.items = [];
  list.keys = [];
  for (let i = start; i < end; i++) {
    const position = positions ? positions[i] : i;
    list.items.push(items[position]);
    list.keys.push(keys[position]);
  }
}
