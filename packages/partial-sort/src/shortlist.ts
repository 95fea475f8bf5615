import { checkArrayLength, keepGeneric, ownCopy, read } from "@x/core-kernels/internal";
import { replaceGreatest } from "./heap.js";
import { sifts } from "./sift.js" with { repeat: "16" };
import type { Cursor } from "./sift.js";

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
  /** `bound` times the ranking's `numberSign`, which turns numbers away without a call; or `NaN`. */
  limit: number;
  /** A heap of the `size` least number keys times `numberSign`, padded with `Infinity`. It keeps `bound` tight. */
  least: number[] | undefined;
}

/** The least room for new candidates, so that a small shortlist is not pruned every few items. */
const MIN_ROOM = 256;

/** The heap is made before the input's length is known, so a long shortlist goes without. */
const MAX_HEAP_SIZE = 1024;

const owners: string[] = [];

/** `[start, end)` of the stable sort of `items`, in one pass and O(end) memory. */
export function sliceOfStream<T>(items: Iterable<T>, start: number, end: number, ranking: Ranking<T>): T[] {
  checkArrayLength(Math.min(end, (items as T[]).length));
  const list: Shortlist<T> = {
    size: end,
    items: [],
    keys: [],
    bounded: false,
    bound: undefined,
    limit: NaN,
    least: undefined,
  };
  const { key, numberSign } = ranking;
  if (numberSign && end <= MAX_HEAP_SIZE) list.least = new Array<number>(end).fill(Infinity);
  if (isArrayOfReferences(items)) {
    const sift = ownCopy(sifts, owners, key, items.length);
    const cursor: Cursor<T> = { next: 0, item: undefined, key: undefined };
    while (sift(items, key, numberSign, list.limit, cursor))
      offer(list, cursor.item as T, cursor.key, ranking);
  } else {
    let index = 0;
    for (const item of items) {
      const value = key(item, index++);
      if (!(typeof value === "number" && numberSign * value >= list.limit)) offer(list, item, value, ranking);
    }
  }
  dropPastLimit(list, numberSign);
  keepSlice(list, start, ranking);
  return list.items;
}

/** Whether `items` can be read by index: an array of numbers could be converted by that. */
function isArrayOfReferences<T>(items: Iterable<T>): items is T[] {
  if (!Array.isArray(items) || items[Symbol.iterator] !== [][Symbol.iterator]) return false;
  keepGeneric();
  const kind = typeof read(items, 0);
  return kind === "object" || kind === "string";
}

function offer<T>(list: Shortlist<T>, item: T, key: unknown, ranking: Ranking<T>): void {
  const { numberSign } = ranking;
  const number = typeof key === "number" ? numberSign * key : NaN;
  // A tie with the bound is turned away too, because the earlier item wins it.
  if (list.bounded && !(number < list.limit) && !ranking.precedes(key, list.bound)) return;
  list.items.push(item);
  list.keys.push(key);
  if (list.least && number < list.least[0]) {
    const greatest = replaceGreatest(list.least, number);
    if (greatest < Infinity && !(greatest >= list.limit)) setBound(list, numberSign * greatest, numberSign);
  }
  const room = Math.max(list.size, MIN_ROOM);
  if (list.keys.length < list.size + room) return;
  dropPastLimit(list, numberSign);
  if (list.keys.length < list.size + room / 2) return;
  keepSlice(list, 0, ranking);
  setBound(list, list.keys[list.size - 1], numberSign);
}

function setBound<T>(list: Shortlist<T>, bound: unknown, numberSign: number): void {
  list.bounded = true;
  list.bound = bound;
  list.limit = typeof bound === "number" ? numberSign * bound : NaN;
}

/** Drops the numbers that the limit has passed. With a heap that makes room, as a rule, without a selection. */
function dropPastLimit<T>({ items, keys, limit }: Shortlist<T>, numberSign: number): void {
  let kept = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key === "number" && numberSign * key > limit) continue;
    items[kept] = items[i];
    keys[kept++] = key;
  }
  items.length = keys.length = kept;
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
