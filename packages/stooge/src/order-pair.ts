import type { Comparator, Slice } from "@x/core-kernels";
import { checkResult, isFrozen, rejectFrozen, swap } from "@x/core-kernels/internal";

/** Swaps `v[i]` and `v[j]` if they are out of order, and says whether they were. */
export function orderPair<V extends Slice>(
  v: V,
  i: number,
  j: number,
  compare: Comparator<V[number]>,
): boolean {
  if (!(checkResult(compare(v[i], v[j])) > 0)) return false;
  if (isFrozen(v)) rejectFrozen(v);
  swap(v, i, j);
  return true;
}
