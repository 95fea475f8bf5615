import type { Indexed } from "../arrays/slice.js";
import type { Comparator } from "../types.js";
import { read, write } from "./access.js";
import { quicksort as sortWindow } from "./quicksort.js" with { copy: "window" };
import { quicksort } from "./quicksort.js";
import { sortIfRun } from "./runs.js";

/** 64 KiB of references: constant extra memory, and small enough to be allocated as a young object. */
export const WINDOW_LENGTH = 8192;

/**
 * Sorts a range of a caller's array. Only the first few levels of the quicksort run on that array; the
 * rest run on private windows, in code that no proxy, hole or other element kind can ever slow down.
 */
export function sortInWindows<T>(v: Indexed<T>, lo: number, hi: number, compare: Comparator<T>): void {
  if (!sortIfRun(v, lo, hi, compare)) quicksort(v, lo, hi, compare, WINDOW_LENGTH, sortCopy);
}

/** A private array of the element kind that holds any value, which its first element fixes. */
export function newWindow<T>(length: number): T[] {
  const window = [null as T];
  window.length = length;
  return window;
}

/**
 * Sorts a range in a window. If the comparator throws, the range is left as it was.
 *
 * @param scattered - Whether the elements are unlikely to be in cache. Comparing them in pairs first, with
 * nothing waiting for the results, lets the misses overlap: 3% more comparisons take a tenth off a long sort.
 */
export function sortCopy<T>(
  v: Indexed<T>,
  lo: number,
  hi: number,
  compare: Comparator<T>,
  scattered?: boolean,
): void {
  const length = hi - lo;
  const window = newWindow<T>(length);
  for (let i = 0; i < length; i++) window[i] = read(v, lo + i);
  for (let i = 1; scattered && i < length; i += 2) compare(window[i - 1], window[i]);
  sortWindow(window, 0, length, compare);
  for (let i = 0; i < length; i++) write(v, lo + i, window[i]);
}
