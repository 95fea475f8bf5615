// Turns the keys of a `compare` into their ranks, where that spares calls of it. Ranks are numbers like any other.
import { checkResult } from "../../arguments/inputs.js";
import type { Comparator } from "../../arguments/types.js";
import { itself } from "../../order/levels.js";
import { isMissing } from "../../order/natural.js";
import { RANKER, type Ranker, type WithOrderOfText } from "../ranker.js";
import { type Column, readColumns } from "./column.js";
import * as kernel from "./sorter.js";

/**
 * A column of numbers in the same order, if `column` has a `compare` and that pays.
 *
 * @param maxSorted - The most keys that may be sorted by comparing.
 */
export function ranked(sorter: kernel.Sorter, column: Column, maxSorted: number): Column {
  const { order } = column;
  const compare = order.compare as (Comparator<unknown> & { [RANKER]?: Ranker }) | undefined;
  if (!compare) return column;
  const keys = column.others as unknown[];
  const ranker = compare[RANKER];
  const isRanked =
    (ranker &&
      keys.every((key) => typeof key === "string" || isMissing(key)) &&
      ranker(keys, maxSorted, withOrderOfText)) ||
    rankRepeats(keys, compare, Math.min(maxSorted, keys.length / 2));
  return isRanked
    ? readColumns(sorter, keys, [{ key: itself, order: { ...order, compare: undefined } }])[0]
    : column;
}

/** The kernel's sort of text, for a comparator's `Ranker`. */
const withOrderOfText: WithOrderOfText = (count, bytes, write, use) =>
  !!kernel.withSorter(count, 0, count, 1, (sorter) => {
    const text = kernel.textOf(sorter, bytes);
    if (!text) return false;
    write(text, kernel.offsetsOf(sorter));
    kernel.refine(sorter, kernel.Source.Text, 0);
    return use(kernel.positionsOf(sorter));
  });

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
