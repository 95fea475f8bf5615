// The positions of items in stable sorted order, for `argsort`, `argsortColumns` and `rank`.

import type { Slice } from "@x/core-kernels";
import {
  type CheckedLevel,
  type CheckedOrder,
  checkSlice,
  isSlice,
  isTyped,
  itself,
  orderRows,
  orderValues,
  plainView,
  reject,
  snapshot,
} from "@x/core-kernels/internal";

export const ARGSORT_OPTIONS: string[] = ["descending", "missing", "compare", "out"];

/** Items whose keys are still to be read. */
export interface Unordered {
  length: number;
  /** Fills `positions`, and puts a 1 in `groupStarts` at each place where a group of ties starts. */
  order(positions: Uint32Array, groupStarts?: Uint8Array): void;
}

export function unorderedItems(items: Iterable<unknown>, levels: CheckedLevel[]): Unordered {
  const [{ key, order }] = levels;
  // A typed array whose elements are their own keys needs no snapshot.
  if (key === itself && levels.length === 1 && isTyped(items))
    return unorderedTable([checkSlice(items)], [order]);
  const rows = snapshot(items);
  return {
    length: rows.length,
    order: (positions, groupStarts) => orderRows(rows, levels, positions, undefined, groupStarts),
  };
}

export function unorderedTable(table: Slice[], orders: CheckedOrder[]): Unordered {
  return {
    length: table[0].length,
    order: (positions, groupStarts) => orderValues(table, orders, positions, undefined, groupStarts),
  };
}

/** The positions in `out`, or else in a new array. If a callback throws, `out` is left as it was. */
export function positionsOf(
  unordered: Unordered,
  out: Uint32Array | undefined,
  hasCompare: boolean,
): Uint32Array {
  const view = out === undefined ? out : checkOut(out, unordered.length);
  const positions = view && !hasCompare ? view : new Uint32Array(unordered.length);
  unordered.order(positions);
  if (positions !== view) view?.set(positions);
  return out ?? positions;
}

/** A view of `out` whose members can be trusted. */
function checkOut(out: unknown, length: number): Uint32Array {
  const view = isSlice(out) && isTyped(out) && plainView(out);
  if (!(view instanceof Uint32Array)) return reject("options.out", "a Uint32Array", out);
  return view.length === length ? view : reject("options.out.length", `${length}`, view.length, RangeError);
}
