import type { Indexed } from "../../arguments/types.js";
import { isTyped } from "../../arrays/kinds.js";
import { isManaged } from "../../arrays/managed.js";
import { plainView } from "../../arrays/plain-view.js";
import { reorderManaged } from "../../arrays/reorder-managed.js";
import { BLOCK, overwrite, putBack } from "./overwrite.js";

/** The positions `0` to `length - 1`, in a new array or at the start of `positions`. */
export function identity(length: number, positions: Uint32Array = new Uint32Array(length)): Uint32Array {
  for (let i = 0; i < length; i++) positions[i] = i;
  return positions;
}

/** A new array of the items at `positions[start..end)`. No positions stand for the items' own order. */
export function gather<T>(items: T[], positions: Uint32Array | undefined, start: number, end: number): T[] {
  // A new array would start as one of integers, and may be copied twice on its way to holding anything.
  const result = items.slice(start, end);
  for (let i = start; positions && i < end; i++) result[i - start] = items[positions[i]];
  return result;
}

/**
 * Rewrites `v`, of which `items` is a snapshot, in the order of `positions`. Without them it writes nothing.
 * An array that refuses a write is left as it was.
 *
 * @param before - The snapshot of `v`, if `items` is in another order.
 */
export function permute(
  v: Indexed,
  items: unknown[],
  positions: Uint32Array | undefined,
  before: unknown[] = items,
): void {
  if (!positions) return;
  if (isTyped(v)) plainView(v).set(gather(items, positions, 0, items.length));
  else if (isManaged(v)) reorderManaged(v, 0, before, gather(items, positions, 0, items.length));
  else {
    try {
      writeInBlocks(v, items, positions);
    } catch (error) {
      putBack(v, 0, before);
      throw error;
    }
  }
}

function writeInBlocks(v: Indexed, items: unknown[], positions: Uint32Array): void {
  const block = items.slice(0, BLOCK);
  for (let from = 0; from < items.length; from += BLOCK) {
    block.length = Math.min(BLOCK, items.length - from);
    for (let i = 0; i < block.length; i++) block[i] = items[positions[from + i]];
    overwrite(v, from, block);
  }
}
