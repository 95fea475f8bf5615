import { rejectFrozen } from "../arguments/errors.js";
import { SAFE_STEP, spliceOnce } from "./managed.js";

/** Sweeps take quadratic time: at this length, 28 calls of `splice`. */
const MAX_SWEPT = 4 * SAFE_STEP;
const OVERLAP = SAFE_STEP / 2;

/** Gives the elements `before`, which a managed array holds from `start` on, the order `after`. */
export function reorderManaged(v: unknown[], start: number, before: unknown[], after: unknown[]): void {
  const { length } = after;
  if (after.every((item, i) => Object.is(item, before[i]))) return;
  if (Object.isFrozen(v)) rejectFrozen(v);
  if (spliceOnce(v, start, length, after)) return;
  const placeOf = new Map(length > MAX_SWEPT ? [] : after.map((item, i) => [item, i]));
  if (placeOf.size === length) {
    // mobx-state-tree destroys an element that leaves its array. So each call only permutes one window, as in a
    // bubble sort whose every sweep carries a block to the end.
    const places = Uint32Array.from(before, (item) => placeOf.get(item) as number);
    for (let end = length; end > OVERLAP; end -= OVERLAP) {
      for (let at = 0; at + OVERLAP < end; at += OVERLAP) {
        const window = Array.from(places.subarray(at, at + SAFE_STEP).sort(), (place) => after[place]);
        spliceOnce(v, start + at, window.length, window);
      }
    }
  } else {
    // The first call takes all the elements out.
    for (let at = 0; at < length; at += SAFE_STEP) {
      spliceOnce(v, start + at, at ? 0 : length, after.slice(at, at + SAFE_STEP));
    }
  }
}
