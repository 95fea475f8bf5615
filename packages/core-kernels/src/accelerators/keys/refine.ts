// Hands a column to the kernel, part by part.
import { UPWARD } from "../../arguments/order.js";
import type { Indexed } from "../../arguments/types.js";
import { type Column, kindOrder } from "../../order/column.js";
import { Kind } from "../../order/natural.js";
import { readColumns } from "../../order/read-columns.js";
import { Flag, orderFlags } from "../flags.js";
import { hasTies, inputOf, refine, type Sorter, Source } from "./sorter.js";
import { refineByStrings } from "./text.js";

/** Each element of a tuple costs a pass over all keys, however few are that long. Later ones are compared. */
const MAX_ELEMENTS = 8;

/**
 * Refines the order by a column without a `compare`. False if keys that still tie may differ.
 *
 * @param flip - `Flag.Descending` to turn the whole order around, that of the missing keys included; else 0.
 * @param budget - How many more elements of tuples may be read.
 */
export function refineByColumn(
  sorter: Sorter,
  column: Column,
  flip = 0,
  budget = { elements: MAX_ELEMENTS },
): boolean {
  const { kind, kinds, numbers, others, order } = column;
  const flags = orderFlags(order) ^ flip;
  const has = (wanted: Kind): boolean => (kinds ? kinds.includes(wanted) : kind === wanted);
  if (kinds) {
    const bytes = inputOf(sorter, Uint8Array);
    for (let i = 0; i < bytes.length; i++) bytes[i] = kindOrder(kinds[i], order);
    refine(sorter, Source.Bytes, flip);
  }
  if (numbers) {
    inputOf(sorter, Float64Array).set(numbers);
    refine(sorter, Source.Numbers, flags | Flag.Float);
  }
  if (!others) return true;
  if (has(Kind.String) && hasTies(sorter) && !refineByStrings(sorter, others, flags)) return false;
  if (numbers && others.some((key) => typeof key === "bigint")) return false;
  return !has(Kind.Tuple) || refineByTuples(sorter, others, flags & Flag.Descending, budget);
}

/** Each element is a column of its own, in which a tuple that has ended comes before all. Other keys count as empty tuples. */
function refineByTuples(
  sorter: Sorter,
  keys: unknown[],
  flip: number,
  budget: { elements: number },
): boolean {
  for (let at = 0; hasTies(sorter); at++) {
    const goesOn = inputOf(sorter, Uint8Array);
    const key = (tuple: unknown, i: number): unknown => {
      goesOn[i] = +(typeof tuple === "object" && at < (tuple as Indexed).length);
      return goesOn[i] ? (tuple as Indexed)[at] : undefined;
    };
    const [column] = readColumns(keys, [{ key, order: UPWARD }]);
    if (!goesOn.includes(1)) break;
    if (budget.elements-- <= 0) return false;
    if (goesOn.includes(0)) refine(sorter, Source.Bytes, flip);
    if (!refineByColumn(sorter, column, flip, budget)) return false;
  }
  return true;
}
