import { mergeSort } from "../../sort/merge-sort.js" with { repeat: "16" };
import { ownCopy, repeated } from "../own-copy.js";

const owners: string[] = [];

/** The copy of the stable sort for `length` elements and a caller's `callback`. */
export function ownMergeSort(callback: unknown, length: number): typeof mergeSort {
  return ownCopy(repeated(mergeSort), owners, callback, length);
}
