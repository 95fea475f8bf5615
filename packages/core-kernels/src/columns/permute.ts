import { rejectFrozen } from "../arguments/errors.js";
import { BLOCK, overwrite } from "../arrays/overwrite.js";
import { type Indexed, isFrozen, isTyped } from "../arrays/slice.js";

/** The positions `0` to `length - 1`, in a new array or at the start of `positions`. */
export function identity(length: number, positions: Uint32Array = new Uint32Array(length)): Uint32Array {
  for (let i = 0; i < length; i++) positions[i] = i;
  return positions;
}

/** A new array of the items at `positions[start..end)`. No positions stand for the items' own order. */
export function gather<T>(items: T[], positions: Uint32Array | undefined, start: number, end: number): T[] {
  if (!positions) return items.slice(start, end);
  const result = new Array<T>(end - start);
  for (let i = start; i < end; i++) result[i - start] = items[positions[i]];
  return result;
}

/** Rewrites `v`, of which `items` is a snapshot, in the order of `positions`. Without them it writes nothing. */
export function permute(v: Indexed, items: unknown[], positions: Uint32Array | undefined): void {
  if (!positions) return;
  if (isTyped(v)) {
    v.set(gather(items, positions, 0, items.length));
  } else {
    let block = items;
    for (let from = 0; from < items.length; from += BLOCK) {
      if (!from || from + BLOCK > items.length) block = items.slice(from, from + BLOCK);
      for (let i = 0; i < block.length; i++) block[i] = items[positions[from + i]];
      overwrite(v, from, block);
    }
  }
}

/** Calls one of the engine's own in-place methods. */
export function rearrange(v: Indexed, method: "reverse" | "sort"): void {
  try {
    if (method === "sort") (v as unknown[]).sort();
    else (v as unknown[]).reverse();
  } catch (error) {
    // Asked only now, since it is a call into the engine that a short sort can do without.
    if (isFrozen(v)) rejectFrozen(v);
    throw error;
  }
}
