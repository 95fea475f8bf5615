import { BLOCK, overwrite } from "../arrays/overwrite.js";
import { keepSpare, takeSpare } from "../columns/spare-array.js";

/** A shuffle puts half of the elements aside, in no predictable pattern, and is faster through a snapshot. */
const MAX_SHARE_ASIDE = 0.4;

/**
 * Rewrites `v` in the order of `positions` and returns true, if that takes much less memory than a snapshot. It
 * writes block by block, from the better end, having put aside the elements that would be gone by their turn.
 *
 * @param v - Holds no unboxed numbers, so that reading it directly converts nothing.
 */
export function permuteInPlace(v: unknown[], positions: Uint32Array): boolean {
  const { length } = v;
  const [fromBefore, fromAfter] = countCrossings(positions, length);
  const count = Math.min(fromBefore, fromAfter);
  if (count > MAX_SHARE_ASIDE * length) return false;
  const forward = count === fromBefore;
  const starts = Array.from({ length: Math.ceil(length / BLOCK) }, (_, i) => i * BLOCK);
  if (!forward) starts.reverse();

  const aside = takeSpare(count) ?? new Array<unknown>(count);
  let next = 0;
  for (const from of starts) next = putAside(v, positions, from, forward, aside, next);
  next = 0;
  const block: unknown[] = [null];
  for (const from of starts) {
    next = gatherBlock(v, positions, from, forward, aside, next, block);
    overwrite(v, from, block);
  }
  keepSpare(aside, count);
  return true;
}

/** How many elements come from an earlier block, and how many from a later one. */
function countCrossings(positions: Uint32Array, length: number): [number, number] {
  let fromBefore = 0;
  let fromAfter = 0;
  for (let i = 0; i < length; i++) {
    const distance = (positions[i] & -BLOCK) - (i & -BLOCK);
    fromBefore += +(distance < 0);
    fromAfter += +(distance > 0);
  }
  return [fromBefore, fromAfter];
}

/** Whether `position` is written before the block at `from`. */
function isGone(position: number, from: number, forward: boolean): boolean {
  return forward ? position < from : position >= from + BLOCK;
}

/** Saves what the block at `from` will not find in `v`, from `aside[next]` on. Returns the next free slot. */
function putAside(
  v: unknown[],
  positions: Uint32Array,
  from: number,
  forward: boolean,
  aside: unknown[],
  next: number,
): number {
  const to = Math.min(from + BLOCK, v.length) | 0;
  for (let i = from; i < to; i++) if (isGone(positions[i], from, forward)) aside[next++] = v[positions[i]];
  return next;
}

/** Makes `block` hold the elements that belong from `from` on. Returns the next unread slot of `aside`. */
function gatherBlock(
  v: unknown[],
  positions: Uint32Array,
  from: number,
  forward: boolean,
  aside: unknown[],
  next: number,
  block: unknown[],
): number {
  const count = Math.min(BLOCK, v.length - from) | 0;
  for (let i = 0; i < count; i++) {
    const position = positions[from + i];
    block[i] = isGone(position, from, forward) ? aside[next++] : v[position];
  }
  block.length = count;
  return next;
}
