import type { Comparator, Slice } from "@x/core-kernels";
import { compare as compareNaturally } from "@x/core-kernels";
import { checkComparator, checkSlice, compareBy, writeBack } from "@x/core-kernels/internal";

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
  checkComparator(compare);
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

/** Swaps `v[i]` and `v[j]` if they are out of order, and says whether they were. The owner of a managed array sees one change. */
function orderEnds(v: Slice, i: number, j: number, compare: Comparator<unknown>): boolean {
  if (compareBy(compare, v[i], v[j]) <= 0) return false;
  const before = Array.from({ length: j - i + 1 }, (_, offset) => v[i + offset]);
  writeBack(v, i, before, [v[j], ...before.slice(1, -1), v[i]]);
  return true;
}
