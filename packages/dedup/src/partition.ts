import type { Slice } from "@x/core-kernels";
import { checkSlice, keepGeneric, type Lanes, plainView, read, reject, swap } from "@x/core-kernels/internal";
import type { Repeats } from "./repeats.js";
import type { Deduped } from "./types.js";

/** Throws if `v` has to change but cannot. A sealed array can be written, but not shortened. */
export function checkChangeable(v: Slice, shorten: boolean): void {
  if (Array.isArray(v) && (shorten ? Object.isSealed(v) : Object.isFrozen(v)))
    reject("v", "neither frozen nor sealed", v);
}

/**
 * Swaps the items that are kept to the front, and counts them. Writes nothing before the first repeat,
 * and leaves a permutation if `repeats` throws.
 *
 * @param shorten - Whether the repeats are about to be cut off.
 */
export function partition(v: Slice, repeats: Repeats<never>, shorten: boolean): number {
  checkSlice(v);
  keepGeneric();
  let kept = 0;
  let checked = false;
  for (let i = 0; i < v.length; i++) {
    const isRepeat = repeats(read<unknown>(v, i) as never, i);
    const moves = !isRepeat && kept < i;
    if (!checked && (shorten ? isRepeat : moves)) {
      checkChangeable(v, shorten);
      checked = true;
    }
    if (moves) swap(v, kept, i);
    if (!isRepeat) kept++;
  }
  return kept;
}

/** A view of the first elements: of the class of `v`, unless that one's constructor cannot make a view. */
function start(v: Lanes, length: number): Lanes {
  const part = v.subarray(0, length);
  return part.buffer === v.buffer && part.length === length ? part : plainView(v).subarray(0, length);
}

/** An array shortened to `length`, or that much of a typed array. */
export function keep<V extends Slice>(v: V, length: number): Deduped<V> {
  if (!Array.isArray(v)) return start(v as unknown as Lanes, length) as Deduped<V>;
  if (length < v.length) v.length = length;
  return v as Deduped<V>;
}
