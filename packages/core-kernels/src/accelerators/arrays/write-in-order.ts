import { pick } from "../../arrays/snapshot.js";
import type { Indexed } from "../../types.js";
import { BLOCK, overwrite, putBack } from "./overwrite.js";

/**
 * Rewrites the array `v`, which has no owner and of which `items` is a snapshot, in the order of `positions`. An array that
 * refuses a write is left as it was.
 */
export function writeInOrder(v: Indexed, items: unknown[], positions: Uint32Array): void {
  try {
    for (let from = 0; from < items.length; from += BLOCK) {
      overwrite(v, from, pick(items, positions, from, Math.min(from + BLOCK, items.length)));
    }
  } catch (error) {
    putBack(v, 0, items);
    throw error;
  }
}
