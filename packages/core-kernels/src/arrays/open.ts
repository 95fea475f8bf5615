import { reject } from "../arguments/errors.js";
import type { Slice } from "../arguments/types.js";
import { keepGeneric } from "./generic-access.js";
import { isSlice, isTyped } from "./kinds.js";
import { plainView } from "./plain-view.js";

/** Throws unless `v` is an array or a typed array. */
export function checkSlice(v: unknown): void {
  if (!isSlice(v)) reject("v", "an array or a typed array", v);
}

/**
 * The first step of every call that works in place. Checks `v`, and returns it in a form whose `length` and
 * elements can be trusted, ready for `read` and `swap`.
 */
export function open<V extends Slice>(v: V): V {
  checkSlice(v);
  keepGeneric();
  return isTyped(v) ? (plainView(v) as unknown as V) : v;
}
