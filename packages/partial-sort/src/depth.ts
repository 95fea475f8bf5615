// A page near the start is collected as a top k is. A deeper one takes a copy of everything, which O(end) memory then allows.
import { isSlice } from "@x/core-kernels/internal";

/** A heap is faster than a selection by keys up to so many places, or up to this share of an array. */
const HEAP_LENGTH = 64;
const HEAP_SHARE = 1 / 64;
/** It is faster than a selection by a comparator up to this share. */
const COMPARATOR_HEAP_SHARE = 1 / 8;
/** A page of more than this share comes faster from a whole sort. */
const SORTED_SHARE = 1 / 2;

/** Whether `[start, end)` reaches past `share` of `items`. */
function isDeep(items: Iterable<unknown>, start: number, end: number, share: number): boolean {
  return end - start === Infinity || (isSlice(items) && end > share * items.length);
}

/** Whether a page by keys is selected, in O(n + k log k) for k elements. */
export function isSelected(items: Iterable<unknown>, start: number, end: number): boolean {
  return end > HEAP_LENGTH && isDeep(items, start, end, HEAP_SHARE);
}

/** The same for a page by a comparator. */
export function isSelectedBy(items: Iterable<unknown>, start: number, end: number): boolean {
  return start < end && isDeep(items, start, end, COMPARATOR_HEAP_SHARE);
}

export function isCutFromSort(start: number, end: number, length: number): boolean {
  return end - start > SORTED_SHARE * length;
}
