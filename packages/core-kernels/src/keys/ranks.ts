// Turns the keys of a `compare` into their ranks, where that spares calls of it. Ranks are numbers like any other.
import { checkResult } from "../arguments/inputs.js";
import type { Comparator } from "../arguments/types.js";
import type { CheckedLevel } from "../order/levels.js";
import { isMissing } from "../order/natural.js";
import { RANKER, type Ranker } from "../order/ranker.js";
import { withOrderOfText } from "./index.js";

/** Below this length, there is little to spare. */
const MIN_LENGTH = 48;

/**
 * The same levels, of which those with a `compare` try for ranks when they are read.
 *
 * @param isLinear - Whether that has to stay within O(n) comparisons, as in a selection.
 */
export function withRanks<T>(levels: CheckedLevel<T>[], isLinear: boolean): CheckedLevel<T>[] {
  return levels.map((level) =>
    level.order.compare ? { ...level, prepare: (items) => ranked(level, items, isLinear) } : level,
  );
}

function ranked<T>(level: CheckedLevel<T>, items: T[], isLinear: boolean): CheckedLevel<T> {
  const { key, order } = level;
  const { length } = items;
  if (length < MIN_LENGTH) return level;
  const compare = order.compare as Comparator<unknown> & { [RANKER]?: Ranker };
  const keys: unknown[] = items.slice();
  const ranker = readKeys(keys, key) ? compare[RANKER] : undefined;
  const maxSorted = isLinear ? (2 * length) / Math.log2(length) : length;
  const isRanked =
    ranker?.(keys, maxSorted, withOrderOfText) || rankRepeats(keys, compare, Math.min(maxSorted, length / 2));
  return { key: (_item, i) => keys[i], order: isRanked ? { ...order, compare: undefined } : order };
}

/** Replaces items by their keys, and says whether all that are not missing are strings. */
function readKeys<T>(items: unknown[], key: CheckedLevel<T>["key"]): boolean {
  let isText = true;
  for (let i = 0; i < items.length; i++) {
    const value = key(items[i] as T, i);
    items[i] = value;
    isText &&= typeof value === "string" || isMissing(value);
  }
  return isText;
}

/** Sorts each distinct key once, if all are primitives and at most `maxDistinct` differ. */
function rankRepeats(keys: unknown[], compare: Comparator<unknown>, maxDistinct: number): boolean {
  const ranks = new Map<unknown, number>();
  for (const key of keys) {
    if (isMissing(key)) continue;
    // A map would take -0 for 0.
    if (typeof key === "object" || Object.is(key, -0) || ranks.set(key, 0).size > maxDistinct) return false;
  }
  const distinct = Array.from(ranks.keys()).sort((a, b) => checkResult(compare(a, b)));
  let rank = 0;
  distinct.forEach((key, i) => {
    if (i && checkResult(compare(distinct[i - 1], key))) rank++;
    ranks.set(key, rank);
  });
  for (let i = 0; i < keys.length; i++) keys[i] = ranks.get(keys[i]) ?? keys[i];
  return true;
}
