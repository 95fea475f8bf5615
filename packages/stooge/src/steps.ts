import type { Comparator, Slice } from "@x/core-kernels";
import { compare as compareNaturally } from "@x/core-kernels";
import {
  checkFunction,
  checkNotKey,
  checkSlice,
  isManaged,
  snapshotRange,
  writeBack,
} from "@x/core-kernels/internal";
import { orderPair } from "./order-pair.js";

/** One thing that a stooge sort does to the positions `i` and `j`, with `i < j`. */
export interface Step {
  type: "compare" | "swap";
  i: number;
  j: number;
}

/**
 * A lazy iterator that sorts `v` in place as it is read. A `"compare"` step comes before its comparison, and
 * a `"swap"` step after its swap. O(n^2.71) steps, with no limit on the length.
 *
 * @param v - An array or a typed array, which is changed in place.
 * @param compare - `(a, b) => number`: negative if `a` comes first, positive if `b` does, and zero for a tie.
 * Without it, the order is natural order.
 * @throws `TypeError` for a bad argument, at the call and not at the first read.
 * @example
 * ```ts
 * import { stoogeSteps } from "@x/stooge";
 *
 * [...stoogeSteps([2, 1])]; // => [{ type: "compare", i: 0, j: 1 }, { type: "swap", i: 0, j: 1 }]
 * ```
 */
export function stoogeSteps<V extends Slice>(
  v: V,
  compare: Comparator<V[number]> = compareNaturally as Comparator<unknown>,
): Generator<Step, void, undefined> {
  const array = checkSlice(v);
  checkFunction("compare", compare);
  if (array.length > 1) checkNotKey<V[number]>(compare, array[0], array[1]);
  return steps(array, 0, array.length - 1, compare as Comparator<unknown>);
}

function* steps(
  v: Slice,
  i: number,
  j: number,
  compare: Comparator<unknown>,
): Generator<Step, void, undefined> {
  if (i >= j) return;
  yield { type: "compare", i, j };
  if (orderEnds(v, i, j, compare)) yield { type: "swap", i, j };
  if (j - i < 2) return;
  const third = Math.floor((j - i + 1) / 3);
  yield* steps(v, i, j - third, compare);
  yield* steps(v, i + third, j, compare);
  yield* steps(v, i, j - third, compare);
}

/** `orderPair`, as one change for the owner of a managed array. */
function orderEnds(v: Slice, i: number, j: number, compare: Comparator<unknown>): boolean {
  if (!isManaged(v)) return orderPair(v, i, j, compare);
  const before = snapshotRange(v, i, j + 1);
  const after = before.slice();
  const isSwapped = orderPair(after, 0, j - i, compare);
  writeBack(v, i, before, after);
  return isSwapped;
}
