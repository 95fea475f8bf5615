import { isFrozen } from "../../arrays/kinds.js";
import { checkChanged, insist } from "../../arrays/write.js";
import { rejectFrozen } from "../../checks.js";
import type { Indexed } from "../../types.js";
import { keepGeneric, read, write } from "./generic-access.js";

/** Elements per block: they stay in the first-level cache, and are few enough to pass as arguments. */
export const BLOCK = 1024;

/**
 * Writes `block` over the elements of an array from `from` on. The built-in `splice` converts no array, and takes
 * half the time of generic writes. To keep small integers small, `block` must be able to hold any value.
 */
export function overwrite(v: Indexed, from: number, block: unknown[]): void {
  if (isFrozen(v)) rejectFrozen(v);
  keepGeneric();
  const first = block.findIndex((item, i) => !Object.is(item, read(v, from + i)));
  if (first < 0) return;
  const old = read(v, from + first);
  try {
    // `splice` would construct a subclass.
    if (v.constructor === Array) Array.prototype.splice.call(v, from, block.length, ...block);
    else for (let i = 0; i < block.length; i++) write(v, from + i, block[i], read(v, from + i));
  } catch (error) {
    // `splice` also sets `length`, which may be all that was refused.
    if (!(error instanceof TypeError && block.every((item, i) => Object.is(item, read(v, from + i)))))
      throw error;
  }
  checkChanged(v, from + first, old, block[first]);
}

/** Throws unless `v[lo..hi)` accepts writes, by writing each element over itself. */
export function checkWritable(v: Indexed, lo: number, hi: number): void {
  const { slice, splice } = Array.prototype;
  for (let from = lo; from < hi; from += BLOCK) {
    const to = Math.min(from + BLOCK, hi);
    try {
      if (v.constructor === Array && splice.call(v, from, to - from, ...slice.call(v, from, to))) continue;
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
    }
    for (let i = from; i < to; i++) insist(v, i, read(v, i));
  }
}

/** Undoes the writes from `from` on, after `v` has refused one. */
export function putBack(v: Indexed, from: number, original: ArrayLike<unknown>): void {
  for (let i = 0; i < original.length; i++) {
    const now = read(v, from + i);
    if (!Object.is(now, original[i])) write(v, from + i, original[i], now);
  }
}

/** Gives the elements `before` of an array that has no owner the order `after`. One that refuses a write is left as it was. */
export function overwriteAll(v: Indexed, before: unknown[], after: unknown[]): void {
  try {
    for (let from = 0; from < after.length; from += BLOCK)
      overwrite(v, from, after.slice(from, from + BLOCK));
  } catch (error) {
    putBack(v, 0, before);
    throw error;
  }
}
