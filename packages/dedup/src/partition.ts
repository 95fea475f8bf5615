import type { Slice } from "@x/core-kernels";
import { checkArrayLength, itself, reject, swap } from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { isRepeat, type Repeats } from "./repeats.js";

/** Throws if `v` has to change but cannot. A sealed array can be written, but not shortened. */
export function checkChangeable(v: Slice, shorten: boolean): void {
  if (Array.isArray(v) && (shorten ? Object.isSealed : Object.isFrozen)(v)) {
    reject("v", "neither frozen nor sealed", v);
  }
}

/**
 * Swaps the items that are kept to the front, and counts them. Writes nothing before the first repeat,
 * and leaves a permutation if `repeats` throws.
 *
 * @param shorten - Whether the repeats are about to be cut off.
 */
export function partition(v: Slice, repeats: Repeats, shorten: boolean): number {
  if (Array.isArray(v)) checkArrayLength(v.length);
  const { key } = repeats;
  const progress = key === itself && repeats.isNatural ? accelerators.partitionNumbers(v) : undefined;
  let kept = progress?.kept ?? 0;
  let keptKey: unknown = kept ? v[kept - 1] : undefined;
  let hasMoved = false;
  for (let i = progress?.end ?? 0; i < v.length; i++) {
    const current = key === itself ? v[i] : key(v[i]);
    if (i && isRepeat(repeats, current, keptKey)) {
      if (shorten && kept === i) checkChangeable(v, true);
      continue;
    }
    if (kept < i) {
      if (!hasMoved) checkChangeable(v, shorten);
      hasMoved = true;
      swap(v, kept, i);
    }
    keptKey = current;
    kept++;
  }
  return kept;
}
