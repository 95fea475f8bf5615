// The door to the accelerator, which declines by returning `undefined`.
import type { Slice } from "@x/core-kernels";
import type { CheckedOrder } from "@x/core-kernels/internal";
import { searchLanes as searchDoubles } from "./number-search.js" with { copy: "doubles" };
import { searchLanes as searchIntegers } from "./number-search.js" with { copy: "integers" };
import { searchArray as searchWholeNumbers } from "./number-search.js" with { copy: "whole" };
import { searchArray } from "./number-search.js";

/** Below this length, a search has too few steps to gain, and it is cheap to let V8 convert an array. */
const SEARCH_LENGTH = 8192;

/** Finds a number among rising numbers, in the commonest kinds of array. */
export function search(
  v: Slice,
  target: unknown,
  order: CheckedOrder,
  pastTies: boolean,
): number | undefined {
  const isRising = !order.descending && order.missing !== "first";
  if (v.length < SEARCH_LENGTH || !isRising || typeof target !== "number" || Number.isNaN(target))
    return undefined;
  // The target tells what kinds of array to expect, which keeps each copy to a few.
  if (Array.isArray(v))
    return ((target | 0) === target ? searchWholeNumbers : searchArray)(v, target, pastTies);
  if (v.constructor === Float64Array) return searchDoubles(v as Float64Array, target, pastTies);
  return v.constructor === Int32Array ? searchIntegers(v as Int32Array, target, pastTies) : undefined;
}
