import { checkSlice } from "../arguments/inputs.js";
import type { Slice } from "../types.js";
import { keepGeneric } from "./generic-access.js";
import { isTyped } from "./kinds.js";
import { plainView } from "./plain-view.js";

/**
 * The first step of every call that works in place. Checks `v`, and returns it in a form whose `length` and
 * elements can be trusted, ready for `read` and `swap`.
 */
export function open<V extends Slice>(v: V): V {
  checkSlice(v);
  keepGeneric();
  return isTyped(v) ? (plainView(v) as unknown as V) : v;
}
