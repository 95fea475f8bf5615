import { rejectFrozen } from "../arguments/errors.js";
import { keepGeneric, write } from "../arrays/generic-access.js";
import { type Indexed, isFrozen, isTyped } from "../arrays/slice.js";

/** Elements gathered between two runs of writes: 4 KiB of references, which stay in the first-level cache. */
const BLOCK = 512;

/** The positions `0` to `length - 1`. */
export function identity(length: number): Uint32Array {
  const positions = new Uint32Array(length);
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
  if (isFrozen(v)) rejectFrozen(v);
  if (isTyped(v)) {
    v.set(gather(items, positions, 0, items.length));
  } else {
    keepGeneric();
    // Gathering a block first lets its cache misses overlap, which calls to `write` in between would prevent.
    const block = items.slice(0, BLOCK);
    for (let from = 0; from < items.length; from += BLOCK) {
      const count = Math.min(BLOCK, items.length - from) | 0;
      for (let i = 0; i < count; i++) block[i] = items[positions[from + i]];
      for (let i = 0; i < count; i++) write(v, from + i, block[i]);
    }
  }
}

/** Reverses `v` in place. */
export function reverse(v: Indexed): void {
  if (isFrozen(v)) rejectFrozen(v);
  (v as unknown[]).reverse();
}
