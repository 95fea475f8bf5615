import { checkArrayLength, isPlainArray, ownCopy } from "@x/core-kernels/internal";
import {
  type Candidates,
  createCandidates,
  keepSorted,
  numberOf,
  offer,
  type Ranking,
} from "./candidates.js";
import { sifts } from "./sift.js" with { repeat: "16" };
import type { Cursor } from "./sift.js";

const owners: string[] = [];

/** Offers `list` each of `items` that its limit does not rule out. */
export function feed<T>(list: Candidates<T>, items: Iterable<T>): void {
  const { keys, numberSign } = list.ranking;
  const [key] = keys;
  const values: unknown[] = [];
  const consider = (item: T, index: number, first: unknown): void => {
    values[0] = first;
    for (let depth = 1; depth < keys.length; depth++) values[depth] = keys[depth](item, index);
    offer(list, item, values);
  };

  if (!list.seen && isArrayOfReferences(items)) {
    const sift = ownCopy(sifts, owners, key, items.length);
    const cursor: Cursor<T> = { next: 0, item: undefined, key: undefined };
    while (sift(items, key, numberSign, list.limit, keys.length > 1, cursor)) {
      consider(cursor.item as T, cursor.next - 1, cursor.key);
    }
    list.seen = items.length;
    return;
  }
  for (const item of items) {
    const value = key(item, list.seen);
    if (!(numberOf(list, value) > list.limit)) consider(item, list.seen, value);
    list.seen++;
  }
}

/** Whether `items` can be read by index: an array of numbers could be converted by that. */
function isArrayOfReferences<T>(items: Iterable<T>): items is T[] {
  const kind = isPlainArray(items) && typeof items.at(0);
  return kind === "object" || kind === "string";
}

/** `[start, end)` of the stable sort of `items`, in one pass and O(end) memory. */
export function sliceOfStream<T>(items: Iterable<T>, start: number, end: number, ranking: Ranking<T>): T[] {
  checkArrayLength(Math.min(end, (items as T[]).length));
  const list = createCandidates(end, ranking);
  feed(list, items);
  return keepSorted(list, start);
}
