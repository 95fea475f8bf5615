import { compareInOrder, isSlice, type Level, sliceByLevels } from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { sliceOfStream } from "./feed.js";

/** Where more than this share of an array comes before a page, it is selected and not collected. */
const DEEP_SHARE = 1 / 32;

/** `[start, end)` of the stable sort of `items` by key, in O(n log end). */
export function sliceByKey<T>(items: Iterable<T>, start: number, end: number, levels: Level<T>[]): T[] {
  return (
    accelerators.sliceByKey(items, start, end, levels) ??
    sliceOfStream(items, start, end, levels, compareInOrder)
  );
}

/** The same, but in O(n + k log k) for k elements from deep inside an array. */
export function pageByKey<T>(items: Iterable<T>, start: number, end: number, levels: Level<T>[]): T[] {
  const isDeep = start < end && isSlice(items) && start > DEEP_SHARE * items.length;
  return isDeep ? sliceByLevels<T>(items, levels, start, end) : sliceByKey(items, start, end, levels);
}
