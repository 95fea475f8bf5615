import type { Lanes } from "./slice.js";

/**
 * The elements of `v` under their built-in class. Call `subarray` and `slice` on this, never on a caller's typed
 * array: they construct its subclass, whose constructor may take anything.
 */
export function plainView(v: Lanes): Lanes {
  const Kind = globalThis[v[Symbol.toStringTag] as "Int8Array"];
  return new Kind(v.buffer, v.byteOffset, v.length);
}
