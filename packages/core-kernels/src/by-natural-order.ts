// Numbers go to the SIMD kernels or their JavaScript twin; anything else is its own key.

import type { CheckedOrder } from "./arguments/order.js";
import { isTyped } from "./arrays/kinds.js";
import { plainView } from "./arrays/plain-view.js";
import { arrangeByKey, itself, sortByLevels } from "./by-key.js";
import { type FloatKernel, selectFloats, sortFloats } from "./numeric/float-kernel.js";
import { orderFlags } from "./numeric/lane-kinds.js";
import { sortIfLongRun } from "./numeric/long-run.js";
import { narrow } from "./numeric/narrow.js";
import { arrangeNumbers } from "./numeric/number-arrays.js";
import { arrangeTyped } from "./numeric/typed-arrays.js";
import type { Slice } from "./types.js";

function arrangeIfNumeric(
  v: Slice,
  order: CheckedOrder,
  start: number,
  end: number,
  fallback: FloatKernel,
): boolean {
  const flags = orderFlags(order);
  return isTyped(v)
    ? arrangeTyped(v, flags, start, end, fallback)
    : arrangeNumbers(v as unknown[], flags, start, end, fallback);
}

/** Sorts `v` in natural order. */
export function sort(v: Slice, order: CheckedOrder): void {
  const { length } = v;
  if (length < 2) return;
  if (isTyped(v) && sortIfLongRun(v, orderFlags(order))) return;
  if (!arrangeIfNumeric(v, order, 0, length, sortFloats)) sortByLevels(v, [{ key: itself, order }]);
}

/** Puts into the non-empty `[start, end)` what a sort in natural order would, and partitions `v` around it. */
export function arrange(v: Slice, start: number, end: number, order: CheckedOrder): void {
  const [part, lo] = (isTyped(v) ? narrow(plainView(v), orderFlags(order), start, end) : [v, 0]) as [
    Slice,
    number,
  ];
  if (!arrangeIfNumeric(part, order, start - lo, end - lo, selectFloats)) {
    arrangeByKey(part, start - lo, end - lo, { key: itself, order });
  }
}
