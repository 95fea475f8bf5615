import type { Slice } from "@x/core-kernels";
import {
  checkSlice,
  isManaged,
  type NumericArray,
  plainView,
  reject,
  SAFE_STEP,
  snapshotAll,
  spliceOnce,
} from "@x/core-kernels/internal";
import { checkChangeable, partition } from "./partition.js";
import { finderOf, type Repeats } from "./repeats.js";
import type { Deduped } from "./types.js";

/** An array without its repeats, or the kept part of a typed array. */
export function removeRepeats<V extends Slice>(v: V, repeats: Repeats): Deduped<V> {
  const array = checkSlice(v);
  if (isManaged(array)) removeThroughOwner(array, repeats);
  else {
    const kept = partition(array, repeats, true);
    if (!Array.isArray(array)) return startOf(v as unknown as NumericArray, kept) as Deduped<V>;
    if (kept < array.length) shorten(array, kept);
  }
  return v as Deduped<V>;
}

function removeThroughOwner(v: unknown[], repeats: Repeats): void {
  const { length } = v;
  const repeatsLast = finderOf(repeats);
  const kept: unknown[] = [];
  /** How many are kept before each piece, for an array that one `splice` cannot take. */
  const starts: number[] = [];
  snapshotAll(v).forEach((item, i) => {
    if (i % SAFE_STEP === 0) starts.push(kept.length);
    if (!repeatsLast(item)) kept.push(item);
  });
  if (kept.length === length) return;
  checkChangeable(v, true);
  if (!spliceOnce(v, 0, length, kept)) {
    starts.forEach((start, i) => {
      spliceOnce(v, start, SAFE_STEP, kept.slice(start, starts[i + 1]));
    });
  }
  if (v.length === length) rejectReadOnly(v);
}

/** A view of the first elements: of the class of `v`, unless that one cannot make such a view. */
function startOf(v: NumericArray, length: number): NumericArray {
  const view = plainView(v);
  try {
    const part = v.subarray(0, length);
    if (part.buffer === view.buffer && part.length === length) return part;
  } catch {
    // The constructor of a subclass may take anything.
  }
  return view.subarray(0, length);
}

/** Cuts an array that has no owner down to `length`. */
function shorten(v: unknown[], length: number): void {
  v.length = length;
  if (v.length !== length) rejectReadOnly(v);
}

function rejectReadOnly(v: unknown[]): never {
  return reject("v", "able to shrink, not read-only (for a copy, use dedupIter)", v);
}
