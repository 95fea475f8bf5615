import { checkChanged } from "../../arrays/write.js";
import { quicksort } from "../../sort/pdqsort.js" with { copyDeep: "generic" };
import type { Comparator, Indexed } from "../../types.js";
import { putBack } from "../arrays/overwrite.js";
import type { Loops } from "./loops.js";
import { WINDOW_LENGTH } from "./sizes.js";

/** Random input hardly ever needs more partitions in a row, in a window. */
const MAX_LEVELS = 25;

/** A private array of the element kind that holds any value and has no holes. */
export function newWindow<T>(length: number): T[] {
  return Array.from(Array(length));
}

/**
 * Sorts a range of a caller's array. Only the first few levels of the quicksort run on that array; the rest
 * run on private copies, which a comparator that throws cannot leave half written.
 *
 * @param scattered - Whether the elements are unlikely to be in cache.
 */
export function sortInWindows<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  compare: Comparator<T>,
  loops: Loops,
  scattered?: boolean,
): void {
  quicksort(v, lo, hi, compare, WINDOW_LENGTH, (v, lo, hi, compare) => {
    const { move, sortWindow, fetch } = loops;
    const window = newWindow<(typeof v)[number]>(hi - lo);
    move(v, lo, window, 0, hi - lo);
    const original = window.slice();
    if (scattered) fetch(window, compare);
    sortWindow(window, 0, hi - lo, compare, MAX_LEVELS);
    try {
      move(window, 0, v, lo, hi - lo);
      const first = window.findIndex((item, i) => !Object.is(item, original[i]));
      if (first >= 0) checkChanged(v, lo + first, original[first], window[first]);
    } catch (error) {
      putBack(v, lo, original);
      throw error;
    }
  });
}
