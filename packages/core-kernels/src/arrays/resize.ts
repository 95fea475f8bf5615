import { reject } from "../arguments/errors.js";
import type { Indexed } from "../arguments/types.js";
import { isManaged } from "./managed.js";

/** Inserts `item` into an array. One that refuses a write is left as it was. */
export function insertAt(v: unknown[], index: number, item: unknown): void {
  if (!Object.isExtensible(v)) reject("v", "able to grow, neither frozen nor sealed", v);
  if (isManaged(v as Indexed)) v.splice(index, 0, item);
  else shiftAndInsert(v, index, item);
}

function shiftAndInsert(v: unknown[], index: number, item: unknown): void {
  const { length } = v;
  try {
    // `splice` would construct a subclass.
    if (v.constructor === Array) v.splice(index, 0, item);
    else {
      for (let i = length; i > index; i--) v[i] = v[i - 1];
      v[index] = item;
    }
  } catch (error) {
    // Both shift from the end, so the last position that refuses a write is where they stopped.
    let shifted = length;
    while (shifted > index && Reflect.set(v, shifted - 1, v[shifted - 1])) shifted--;
    if (v.length > length) {
      for (let i = shifted; i < length; i++) v[i] = v[i + 1];
      v.length = length;
    }
    throw error;
  }
}
