// The entry point to the accelerators, which decline by returning `undefined` or `false`.
import type { Slice } from "@x/core-kernels";
import type { CheckedOrder } from "@x/core-kernels/internal";
import { searchLanes as searchDoubles } from "./number-search.js" with { copy: "doubles" };
import { searchLanes as searchIntegers } from "./number-search.js" with { copy: "integers" };
import { searchArray as searchWholeNumbers } from "./number-search.js" with { copy: "whole" };
import { searchArray } from "./number-search.js";
import { asDoubles, searchTogether } from "./search-together.js";

/** Below this length, a search has too few steps to gain, and it is cheap to let V8 convert an array. */
const SEARCH_LENGTH = 8192;
/** Many searches advance together from so many targets on, and pay for a copy of the array from this share of its length. */
const TARGETS_LENGTH = 32;
const COPY_SHARE = 1 / 64;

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

/** Fills `bounds`, which holds zeros, with the bound of each number among `targets`, where `v` holds only numbers too. */
export function searchAll(
  v: Slice,
  targets: Slice,
  order: CheckedOrder,
  pastTies: boolean,
  bounds: Uint32Array,
): boolean {
  const isWorthCopy = v instanceof Float64Array || targets.length >= COPY_SHARE * v.length;
  if (targets.length < TARGETS_LENGTH || v.length >= 2 ** 30 || !isWorthCopy || order.missing === "first")
    return false;
  const wanted = asDoubles(targets);
  const values = wanted && !wanted.includes(NaN) && asDoubles(v);
  if (values) searchTogether(values, wanted, order.descending ? -1 : 1, pastTies, bounds);
  return !!values;
}
