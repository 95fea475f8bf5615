import {
  checkSortable,
  compareInOrder,
  itself,
  type Level,
  selectPositions,
  sliceByLevels,
} from "@x/core-kernels/internal";
import { sliceOfStream } from "./shortlist.js";

/** A shortlist pays while it is at most this share of an array; beyond, most of the array would pass through it. */
const SHORTLIST_SHARE = 1 / 32;

/** `[start, end)` of the stable sort of `items` by key. */
export function sliceByKey<T>(items: Iterable<T>, start: number, end: number, level: Level<T>): T[] {
  if (start === end) return [];
  if (end === Infinity || (Array.isArray(items) && end > SHORTLIST_SHARE * items.length)) {
    return sliceByLevels(items, [level], start, end);
  }
  const { key, order } = level;
  return sliceOfStream(items, start, end, {
    key,
    precedes(candidate, bound) {
      if (!order.compare) checkSortable(candidate);
      return compareInOrder(candidate, bound, order) < 0;
    },
    numberSign: order.compare ? NaN : order.descending ? -1 : 1,
    select: (keys, from, to) => selectPositions(keys, { key: itself, order }, from, to),
  });
}
