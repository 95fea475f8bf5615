// Hands a column to the kernel, part by part.

import { UPWARD } from "../../arguments/order.js";
import { Rank } from "../../order/natural.js";
import { Flag, orderFlags } from "../flags.js";
import { type Column, readColumns } from "./column.js";
import { hasTies, refine, type Sorter, Source } from "./sorter.js";
import { refineByStrings } from "./text.js";
import { type Entry, lengthOf } from "./tuples.js";

/** Each element of a tuple costs a pass over all keys, however few are that long. Later ones are compared. */
const MAX_ELEMENTS = 8;
/** The ranks that have a number. */
const NUMERIC = (1 << Rank.Boolean) | (1 << Rank.Number) | (1 << Rank.Date);
/** Before the places of all classes; and after them. */
const FIRST_PLACE = 0;
const LAST_PLACE = 255;

/**
 * Refines the order by a column that lies in the sorter, and spoils its places and numbers. False if keys that
 * still tie may differ.
 *
 * @param budget - How many more elements of tuples may be read.
 */
export function refineByColumn(sorter: Sorter, column: Column, budget = { elements: MAX_ELEMENTS }): boolean {
  const { ranks, strings, others, order } = column;
  const flags = orderFlags(order);
  if (ranks & (ranks - 1)) refine(sorter, Source.Places, 0);
  if (ranks & NUMERIC) refine(sorter, Source.Numbers, flags | Flag.Float);
  if (strings && hasTies(sorter) && !refineByStrings(sorter, strings, column.units, flags)) return false;
  if (!others) return true;
  if (others.some((key) => typeof key === "bigint")) return false;
  return refineByTuples(sorter, column, budget);
}

/** Each element is a column of its own, in which a tuple that has ended comes before all. */
function refineByTuples(
  sorter: Sorter,
  { others, elements, order: { descending } }: Column,
  budget: { elements: number },
): boolean {
  const tuples = others as Entry[];
  let shortest = Infinity;
  let longest = 0;
  for (let i = 0; i < tuples.length; i++) {
    const length = lengthOf(tuples[i]);
    shortest = Math.min(shortest, length);
    longest = Math.max(longest, length);
  }
  // A tuple flips as a whole, its missing elements included. So read upward, and turn the places around.
  for (let at = 0; at < longest && hasTies(sorter); at++) {
    if (budget.elements-- <= 0) return false;
    const key = (entry: Entry, i: number): unknown =>
      typeof entry === "number" ? elements[at]?.[i] : entry?.[at];
    const [column] = readColumns(sorter, tuples, [{ key, order: UPWARD }]);
    const { places } = column;
    if (at >= shortest) {
      for (let i = 0; i < tuples.length; i++) if (at >= lengthOf(tuples[i])) places[i] = FIRST_PLACE;
      column.ranks |= 1 << Rank.Unsortable;
    }
    if (descending) {
      for (let i = 0; i < tuples.length; i++) places[i] = LAST_PLACE - places[i];
      column.order = { ...UPWARD, descending };
    }
    if (!refineByColumn(sorter, column, budget)) return false;
  }
  return true;
}
