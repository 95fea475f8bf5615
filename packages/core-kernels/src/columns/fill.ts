import { reject } from "../arguments/errors.js";
import type { Indexed } from "../arrays/kinds.js";
import { checkSortable, Rank, rankOf } from "../natural-order.js";
import type { Column, Level } from "./column.js";

/**
 * Calls a level's key once per item, in index order, from where `column` ends up to `to`, and adds the results.
 *
 * @param room - What to use if the column needs `values`: a slot for each item, empty or holding its key already.
 */
export type Fill = <T>(column: Column, items: T[], level: Level<T>, room?: unknown[], to?: number) => void;

/** The classes of present keys lie on either side of this, clear of the missing ones at both ends. */
const PRESENT = Rank.Undefined + Rank.NaN;

/** The class of a key. Under a custom order, all keys that are not missing are `Unsortable`. */
function rankOfKey(value: unknown, natural: boolean): Rank {
  const rank = rankOf(value);
  if (!rank && typeof (value as PromiseLike<unknown>).then === "function") {
    reject("a key", "ready (sortByCachedKeyAsync awaits promises)", value);
  }
  return rank > Rank.Tuple ? rank : natural ? checkSortable(value) : Rank.Unsortable;
}

/** A number that orders the keys of one class, except that it may tie where they do not. */
function approximate(value: unknown, rank: Rank): number {
  if (rank === Rank.Date) return (value as Date).getTime();
  if (rank !== Rank.Tuple) return Number(value);
  const head = (value as Indexed)[0];
  const headRank = (value as Indexed).length && rankOf(head);
  return headRank === Rank.Number ? Number(head) : (headRank - Rank.Number) * Infinity;
}

export const fills: Fill[] = [
  (column, items, { key, order }, room, to = items.length) => {
    const { descending, missing, compare } = order;
    const { classes, numbers, used } = column;
    const sign = descending ? -1 : 1;
    const missingBase = missing === "first" ? 0 : PRESENT;
    let { values } = column;
    // The class that all keys so far share, or 0. Until there are two, most sorts are spared the memory for them.
    let shared = column.filled && !column.mixed ? classes[0] : 0;

    for (let i = column.filled; i < to; i++) {
      const value = key(items[i], i);
      let place: number;
      // The two common kinds of key have short ways of their own, which take a tenth off a presorted sort.
      if (typeof value === "number" && compare === undefined && !Number.isNaN(value)) {
        place = PRESENT + sign * Rank.Number;
        numbers[i] = sign * value;
      } else if (typeof value === "string" && compare === undefined) {
        values ??= room ?? new Array(items.length);
        values[i] = value;
        place = PRESENT + sign * Rank.String;
        // New memory is zero, and strings need not pay for touching it.
        if (used === true) numbers[i] = 0;
      } else {
        const rank = rankOfKey(value, !compare);
        const number = rank && rank < Rank.NaN ? approximate(value, rank) : 0;
        if (!rank || rank === Rank.Tuple || (rank === Rank.Number && !Number.isSafeInteger(number))) {
          values ??= room ?? new Array(items.length);
          values[i] = value;
        }
        place = rank < Rank.NaN ? PRESENT + sign * rank : missingBase + rank;
        numbers[i] = sign * number;
      }
      if (place !== shared) {
        if (shared) classes.fill(shared, 0, i);
        shared = i ? 0 : place;
        classes[i] = place;
      }
    }
    column.filled = to;
    column.values = values;
    column.mixed = !shared;
    column.sign = sign;
    column.compare = compare;
  },
];
