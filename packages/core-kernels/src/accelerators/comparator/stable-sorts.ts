import { stableSort } from "../../plain/stable-sort.js" with { repeat: "16" };
import { ownCopy } from "../runtime/own-copy.js";
import { repeated } from "../runtime/repeated.js";

const owners: string[] = [];

/** The copy of the stable sort for `length` elements and a caller's `callback`. */
export function ownStableSort(callback: unknown, length: number): typeof stableSort {
  return ownCopy(repeated(stableSort), owners, callback, length);
}
