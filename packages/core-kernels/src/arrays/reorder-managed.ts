import { rejectFrozen } from "../checks.js";
import { isFrozen } from "./kinds.js";
import { longestStep, spliceOnce } from "./managed.js";
import { matchElements } from "./match-elements.js";
import { checkChanged } from "./write.js";

/** Sweeps take quadratic time: at this length, up to 120 calls of `splice` on a stack of the usual size. */
const MAX_SWEPT = 262_144;

/**
 * Gives the elements `before`, which a managed array holds from `start` on, the order `after`. If the owner or a
 * listener throws, `v` still holds them all.
 */
export function reorderManaged(v: unknown[], start: number, before: unknown[], after: unknown[]): void {
  const first = after.findIndex((item, i) => !Object.is(item, before[i]));
  if (first < 0) return;
  if (isFrozen(v)) rejectFrozen(v);
  if (!spliceOnce(v, start, after.length, after)) {
    if (after.length <= MAX_SWEPT) sweep(v, start, matchElements(before, after), after);
    else refill(v, start, after);
  }
  checkChanged(v, start + first, before[first], after[first]);
}

/**
 * Each call only permutes one window, as in a bubble sort whose every sweep carries a block to the end. So an error
 * at any step loses nothing, and mobx-state-tree, which destroys an element that leaves its array, keeps its nodes.
 */
function sweep(v: unknown[], start: number, places: Uint32Array, after: unknown[]): void {
  const overlap = longestStep() / 2;
  for (let end = after.length; end > overlap; end -= overlap) {
    for (let at = 0; at + overlap < end; at += overlap) {
      const window = Array.from(places.subarray(at, at + 2 * overlap).sort(), (place) => after[place]);
      v.splice(start + at, window.length, ...window);
    }
  }
}

/** The first call takes all the elements out, so the later ones go on after an error, which is thrown at the end. */
function refill(v: unknown[], start: number, after: unknown[]): void {
  const errors: unknown[] = [];
  const step = longestStep();
  for (let at = 0; at < after.length; at += step) {
    const { length } = v;
    const piece = after.slice(at, at + step);
    // A piece that the owner refuses is written past it.
    for (const splice of [v.splice, [].splice as typeof v.splice]) {
      try {
        if (v.length === length) splice.call(v, start + at, at ? 0 : after.length, ...piece);
        // An owner that ignores the first call still holds every element.
        if (!at && v.length === length) return;
      } catch (error) {
        if (!at && v.length === length) throw error;
        errors.push(error);
      }
    }
  }
  if (errors.length) throw errors[0];
}
