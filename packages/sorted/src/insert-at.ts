import type { Slice } from "@x/core-kernels";
import { insist, isManaged, reject } from "@x/core-kernels/internal";

/** V8 grows an array by half. From this length on that can pass its limit, and then `splice` aborts the process. */
const RISKY_LENGTH = 89e6;

/** Inserts `item` into an array, and returns `index`. One that refuses a write is left as it was. */
export function insertAt(v: unknown[], index: number, item: unknown): number {
  const { length } = v;
  if (isManaged(v as Slice)) {
    checkExtensible(v);
    v.splice(index, 0, item);
  } else shiftAndInsert(v, index, item);
  if (v.length === length) reject("v", "able to grow, not read-only", v);
  return index;
}

function checkExtensible(v: unknown[]): void {
  if (!Object.isExtensible(v)) reject("v", "able to grow, neither frozen nor sealed", v);
}

function shiftAndInsert(v: unknown[], index: number, item: unknown): void {
  const { length } = v;
  try {
    // `splice` would construct a subclass.
    if (v.constructor === Array && length < RISKY_LENGTH) v.splice(index, 0, item);
    else {
      insist(v, length, index < length ? v[length - 1] : item);
      for (let i = length - 1; i >= index; i--) insist(v, i, i > index ? v[i - 1] : item);
    }
  } catch (error) {
    checkExtensible(v);
    // Both shift from the end, so the last position that refuses a write is where they stopped.
    if (v.length > length) {
      let shifted = length;
      while (shifted > index && Reflect.set(v, shifted - 1, v[shifted - 1])) shifted--;
      for (let i = shifted; i < length; i++) v[i] = v[i + 1];
      v.length = length;
    }
    throw error;
  }
}
