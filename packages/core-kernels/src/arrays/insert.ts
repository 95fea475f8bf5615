import { reject } from "../arguments/errors.js";
import type { Indexed } from "../arguments/types.js";
import { read, swap } from "./generic-access.js";
import { isOrdinary } from "./kinds.js";
import { isManaged } from "./managed.js";

/** Inserts `item` into an opened array. One that refuses a write is left as it was. */
export function insertAt(v: unknown[], index: number, item: unknown): void {
  if (!Object.isExtensible(v)) reject("v", "able to grow, neither frozen nor sealed", v);
  const { length } = v;
  if (isManaged(v as Indexed)) v.splice(index, 0, item);
  else if (isOrdinary(v)) {
    try {
      v.splice(index, 0, item);
    } catch (error) {
      // `splice` shifts from the end, so the last position that refuses a write is where it stopped.
      let shifted = length;
      while (shifted > index && Reflect.set(v, shifted - 1, read(v, shifted - 1))) shifted--;
      if (v.length > length) v.copyWithin(shifted, shifted + 1).pop();
      throw error;
    }
  } else insertBySwaps(v, index, item);
}

/** For a subclass, which `splice` would construct. */
function insertBySwaps(v: unknown[], index: number, item: unknown): void {
  let at = Array.prototype.push.call(v, item) - 1;
  try {
    for (; at > index; at--) swap(v, at - 1, at);
  } catch (error) {
    for (; at < v.length - 1; at++) swap(v, at, at + 1);
    v.length = at;
    throw error;
  }
}
