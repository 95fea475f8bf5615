import { rejectFrozen } from "../checks.js";
import type { Indexed } from "../types.js";
import { isFrozen, isTyped } from "./kinds.js";
import { isManaged } from "./managed.js";
import { reorderManaged } from "./reorder-managed.js";
import { write } from "./write.js";

/**
 * Gives the elements `before`, which any kind of array holds from `start` on, the order `after`. It writes only what
 * changes, and an array that refuses a write is left as it was.
 */
export function writeBack(v: Indexed, start: number, before: unknown[], after: ArrayLike<unknown>): void {
  if (!after.length) return;
  if (isManaged(v)) reorderManaged(v, start, before, Array.from(after));
  else if (isTyped(v)) Int8Array.prototype.set.call(v, after as number[], start);
  else {
    try {
      writeChanges(v, start, after);
    } catch (error) {
      if (isFrozen(v)) rejectFrozen(v);
      writeChanges(v, start, before);
      throw error;
    }
  }
}

function writeChanges(v: Indexed, start: number, items: ArrayLike<unknown>): void {
  for (let i = 0; i < items.length; i++) {
    const old = v[start + i];
    if (!Object.is(old, items[i])) write(v, start + i, items[i], old);
  }
}
