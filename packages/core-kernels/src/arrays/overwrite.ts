import { rejectFrozen } from "../arguments/errors.js";
import { keepGeneric, write } from "./generic-access.js";
import { type Indexed, isFrozen } from "./slice.js";

/** Elements per block: they stay in the first-level cache, and are few enough to pass as arguments. */
export const BLOCK = 1024;

/**
 * Writes `block` over the elements of an array from `from` on. `splice` converts no array, and takes about
 * half the time of generic writes. To keep small integers small, `block` must be able to hold any value.
 */
export function overwrite(v: Indexed, from: number, block: unknown[]): void {
  try {
    ([] as unknown[]).splice.call(v, from, block.length, ...block);
  } catch {
    if (isFrozen(v)) rejectFrozen(v);
    // `splice` also constructs a subclass and sets `length`, either of which may be refused.
    keepGeneric();
    for (let i = 0; i < block.length; i++) write(v, from + i, block[i]);
  }
}
