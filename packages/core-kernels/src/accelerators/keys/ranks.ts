// Turns the keys of a `compare` into their ranks, where that spares calls of it. Ranks are numbers like any other.

import type { KeyColumn } from "../../order/column.js";
import { compareInOrder, isMissing } from "../../order/natural.js";
import { type CheckedOrder, DEFAULT_ORDER } from "../../order/options.js";
import { columnOf } from "../../order/read-columns.js";
import type { Comparator } from "../../types.js";
import { RANKER, type Ranker, type WithOrderOfText } from "../ranker.js";
import { refineByColumn } from "./refine.js";
import * as kernel from "./sorter.js";

/**
 * A column of numbers in the same order, if `column` has a `compare` and that pays.
 *
 * @param maxSorted - The most keys that may be sorted by comparing.
 * @param allTie - Whether all rows tie at the columns before. A `compare` may suit only rows that do, unless it is a collation
 * and they hold text.
 */
export function ranked(column: KeyColumn, maxSorted: number, allTie: boolean): KeyColumn {
  const { order } = column;
  const compare = order.compare as (Comparator<unknown> & { [RANKER]?: Ranker }) | undefined;
  if (!compare) return column;
  const keys = column.others as unknown[];
  const ranker = compare[RANKER];
  const isCollated = ranker && keys.every((key) => typeof key === "string" || isMissing(key));
  const isRanked =
    (isCollated && ranker(keys, maxSorted, withOrderOfText)) ||
    ((isCollated || allTie) && rankRepeats(keys, order, Math.min(maxSorted, keys.length / 2)));
  return isRanked ? columnOf(keys, { ...order, compare: undefined }) : column;
}

/** The kernel's sort of text, for a comparator's `Ranker`. */
const withOrderOfText: WithOrderOfText = (count, bytes, write, use) =>
  kernel.withSorter(count, undefined, (sorter) => {
    const text = kernel.textOf(sorter, bytes);
    if (!text) return false;
    write(text, kernel.inputOf(sorter, Uint32Array));
    kernel.refine(sorter, kernel.Source.Text, 0);
    return use(kernel.positionsOf(sorter));
  });

/**
 * Sorts each distinct key once, if at most `maxDistinct` differ. They are found by a sort in natural order: a `Map` is
 * quadratic for keys that the engine hashes alike.
 */
function rankRepeats(keys: unknown[], order: CheckedOrder, maxDistinct: number): boolean {
  if (!keys.every(tiesOnlyWithItself)) return false;
  return kernel.withSorter(keys.length, undefined, (sorter) => {
    refineByColumn(sorter, columnOf(keys, DEFAULT_ORDER));
    const positions = kernel.positionsOf(sorter);
    const keyAt = (place: number): unknown => keys[positions[place]];
    const firsts: number[] = [];
    let present = 0;
    for (; present < keys.length && !isMissing(keyAt(present)); present++) {
      if ((!present || keyAt(present) !== keyAt(present - 1)) && firsts.push(present) > maxDistinct)
        return false;
    }
    // The ranks rise, whatever the direction: the column of them will turn them around.
    const sign = order.descending ? -1 : 1;
    const compareAt = (a: number, b: number): number => sign * compareInOrder(keyAt(a), keyAt(b), order);
    const ranks = new Uint32Array(present);
    firsts.sort(compareAt).forEach((first, i) => {
      ranks[first] = i ? ranks[firsts[i - 1]] + +!!compareAt(firsts[i - 1], first) : 1;
    });
    for (let place = 0, rank = 0; place < present; place++)
      keys[positions[place]] = rank = ranks[place] || rank;
    return true;
  });
}

/** Whether `===` tells `key` from all others. An object may be the same and yet have changed. */
function tiesOnlyWithItself(key: unknown): boolean {
  return (
    key === null ||
    !(typeof key === "object" || typeof key === "function" || typeof key === "symbol" || Object.is(key, -0))
  );
}
