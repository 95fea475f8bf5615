import { reject } from "../checks.js";
import type { Slice } from "../types.js";
import { isSlice, type NumericArray } from "./kinds.js";
import { hasBuiltInLength, plainView } from "./plain-view.js";

/** Throws unless `v` is an array or a typed array, and returns it in a form whose `length` can be trusted. */
export function checkSlice<V>(v: V): V & Slice {
  return Array.isArray(v) ? v : (checkTyped(v) as V & Slice);
}

function checkTyped(v: unknown): unknown {
  const numbers = v as NumericArray;
  if (!isSlice(v)) reject("v", "an array or a typed array", v);
  return hasBuiltInLength(numbers) ? v : plainView(numbers);
}
