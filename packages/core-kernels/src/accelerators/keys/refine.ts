// Hands a column to the kernel, part by part.

import { type KeyColumn, kindOrder } from "../../order/column.js";
import { Kind } from "../../order/natural.js";
import { Flag, orderFlags } from "../wasm/flags.js";
import { hasTies, inputOf, refine, type Sorter, Source } from "./sorter.js";
import { refineByStrings } from "./text.js";

/** Refines the order by a column without a `compare`. False if keys that still tie may differ: tuples and huge bigints. */
export function refineByColumn(sorter: Sorter, { kind, kinds, numbers, others, order }: KeyColumn): boolean {
  const flags = orderFlags(order);
  const has = (wanted: Kind): boolean => (kinds ? kinds.includes(wanted) : kind === wanted);
  if (kinds) {
    const bytes = inputOf(sorter, Uint8Array);
    for (let i = 0; i < bytes.length; i++) bytes[i] = kindOrder(kinds[i], order);
    refine(sorter, Source.Bytes, 0);
  }
  if (numbers) {
    inputOf(sorter, Float64Array).set(numbers);
    refine(sorter, Source.Numbers, flags | Flag.Float);
  }
  if (!others) return true;
  if (has(Kind.String) && hasTies(sorter) && !refineByStrings(sorter, others, flags)) return false;
  return !has(Kind.Tuple) && !(numbers && others.some((key) => typeof key === "bigint"));
}
