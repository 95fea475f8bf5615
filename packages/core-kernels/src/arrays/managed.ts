// An array that brings its own `splice` has an owner, such as Vue, MobX or Solid, that must see each change
// through that method, and must never see an element twice.

import { reject } from "../checks.js";
import type { Indexed } from "../types.js";
import { snapshotRange } from "./snapshot.js";

/** The most elements that one call of `splice` gets. */
const MAX_STEP = 65_536;
/** So many arguments fit the stack even where `splice` passes them on, and in a browser's worker. */
export const SAFE_STEP = 8192;
/** Stack slots that are left for the owner's own calls. */
const HEADROOM = 2048;

/** Whether `v` is an array whose `splice` is not that of its realm. */
export function isManaged(v: Indexed): v is unknown[] {
  const { splice } = v as unknown[];
  // The built-in one has the same text in every realm.
  return Array.isArray(v) && !!splice && splice !== [].splice && `${splice}` !== `${[].splice}`;
}

/**
 * Replaces `count` elements by `items` in one call of `v.splice`. False, with nothing changed, if they are too many
 * for the stack. Any other error, from the owner or from one of its listeners, is passed on.
 */
export function spliceOnce(v: unknown[], start: number, count: number, items: unknown[]): boolean {
  checkMovable(v, start);
  if (items.length > MAX_STEP) return false;
  const before = items.length > SAFE_STEP && snapshotRange(v, 0, v.length);
  // A `splice` with no parameters passes its arguments on, so the stack has to hold them twice.
  if (before && !canPass((v.splice.length ? 1 : 2) * items.length + HEADROOM)) return false;
  try {
    v.splice(start, count, ...items);
    return true;
  } catch (error) {
    if (before && isOverflow(error) && haveSameElements(before, v)) return false;
    throw error;
  }
}

/**
 * Throws for a shared list, whose `splice` can only delete elements and insert new ones: it would lose rows, or double them
 * in a merge. Automerge's has no `sort`. SyncedStore's has the built-in one, but refuses the assignments that this needs.
 */
function checkMovable(v: unknown[], index: number): void {
  let isMovable = typeof v.sort === "function";
  try {
    if (v.sort === [].sort) Reflect.set(v, index, v[index]);
  } catch {
    isMovable = false;
  }
  if (!isMovable)
    reject(
      "v",
      "able to move its elements (for a copy, use toSortedByCachedKey, sortedSlice or dedupIter)",
      v,
    );
}

/** The longest step, a power of two, that the stack has room for even where `splice` passes its arguments on. */
export function longestStep(): number {
  let step = MAX_STEP / 2;
  while (step > SAFE_STEP && !canPass(2 * step + HEADROOM)) step /= 2;
  return step;
}

/** Whether a call can take `count` arguments. That is tried first, since an overflow inside Vue would stop all its effects. */
function canPass(count: number): boolean {
  try {
    return Array.of.apply(null, Array(count)).length === count;
  } catch {
    return false;
  }
}

/** By its message, since a listener may throw a `RangeError` too, and Firefox and QuickJS throw none. */
function isOverflow(error: unknown): boolean {
  return (
    error instanceof Error && /^(Maximum call stack|too much recursion|stack overflow)/.test(error.message)
  );
}

function haveSameElements(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, i) => Object.is(item, b[i]));
}
