import { snapshot } from "./arrays/snapshot.js";
import { sortItems } from "./by-key.js";
import type { Level } from "./columns/column.js";
import { HUGE_LENGTH, sortHuge } from "./huge/by-key.js";
import { insertByKey as insertByNumber } from "./short/insert-by-key.js" with { copy: "numbers" };
import { insertByKey as insertByString } from "./short/insert-by-key.js" with { copy: "strings" };
import type { Slice } from "./types.js";

/** Up to this length, setting up columns costs more than it saves. */
const SHORT_LENGTH = 24;

/** Sorts `v` stably. Every key is read before the first write. */
export function sortByLevels(v: Slice, levels: Level[]): void {
  const isPlain = Array.isArray(v) && levels.length === 1 && !levels[0].order.compare;
  if (isPlain && v.length >= HUGE_LENGTH && sortHuge(v, levels[0])) return;
  const items = snapshot<unknown>(v);
  if (isPlain && items.length > 1 && items.length <= SHORT_LENGTH) sortShort(v, items, levels[0]);
  else sortItems(v, items, levels);
}

/** Needs no column as long as the keys are all numbers or all strings. */
function sortShort(v: unknown[], items: unknown[], level: Level): void {
  const { key, order } = level;
  const keys = items.slice();
  let strings = false;
  for (let i = 0; i < items.length; i++) {
    const value = key(items[i], i);
    keys[i] = value;
    if (!i) strings = typeof value === "string";
    if (strings ? typeof value !== "string" : typeof value !== "number" || Number.isNaN(value)) {
      sortItems(v, items, [resume(level, keys, i + 1)]);
      return;
    }
  }
  if (strings) insertByString(v, items, keys as string[], order.descending);
  else insertByNumber(v, items, keys as number[], order.descending);
}

/** The same level, for items whose first `count` keys have been read. */
function resume({ key, order }: Level, keys: unknown[], count: number): Level {
  return { key: (item, i) => (i < count ? keys[i] : key(item, i)), order };
}
