import { checkSortable, compareInOrder, type Level, sliceByLevels } from "@x/core-kernels/internal";
import type { Ranking } from "./candidates.js";
import { sliceOfStream } from "./feed.js";

/** A list of candidates pays while it is at most this share of an array; beyond, most of it would pass through. */
const STREAM_SHARE = 1 / 32;
/** So many keys of a `compare` are remembered as too late: enough for a column of countries or brands. */
const MAX_LATE = 1024;

/** `[start, end)` of the stable sort of `items` by key. */
export function sliceByKey<T>(items: Iterable<T>, start: number, end: number, levels: Level<T>[]): T[] {
  if (start === end) return [];
  const isDeep = end === Infinity || (Array.isArray(items) && end > STREAM_SHARE * items.length);
  return isDeep
    ? sliceByLevels(items, levels, start, end)
    : sliceOfStream(items, start, end, rankingOf(levels));
}

export function rankingOf<T>(levels: Level<T>[]): Ranking<T> {
  const { compare, descending } = levels[0].order;
  const late = new Set<unknown>();
  return {
    keys: levels.map((level) => level.key),
    numberSign: compare ? NaN : descending ? -1 : 1,
    precedes(keys, bound) {
      if (compare && late.has(keys[0])) return false;
      for (let depth = 0; ; depth++) {
        const { order } = levels[depth];
        const key = keys[depth];
        if (!order.compare) checkSortable(key);
        const result = Object.is(key, bound[depth]) ? 0 : compareInOrder(key, bound[depth], order);
        if (result < 0) return true;
        if (!result && depth + 1 < levels.length) continue;
        // A set would take -0 for 0, and keep objects alive.
        if (compare && !depth && key && typeof key !== "object" && late.size < MAX_LATE) late.add(key);
        return false;
      }
    },
    select(columns, start, end) {
      const cached = levels.map(({ order }, depth) => ({ key: (i: number) => columns[depth][i], order }));
      return sliceByLevels(
        columns[0].map((_key, i) => i),
        cached,
        start,
        end,
      );
    },
  };
}
