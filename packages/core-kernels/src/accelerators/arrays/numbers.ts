// Moves numbers between a caller's array and a typed one. Each copy of this module serves one kind of typed array.
import { BLOCK, overwrite, putBack } from "./overwrite.js";

type NumberArray = Int32Array | Float64Array;

/**
 * Copies `v` into `numbers`. False on meeting a value that they cannot hold exactly.
 * Unlike `v[i]`, `v.at(i)` never converts `v`, and V8 inlines it for up to four kinds of array.
 */
export function loadNumbers(v: unknown[], numbers: NumberArray): boolean {
  for (let i = 0; i < numbers.length; i++) {
    const value = v.at(i);
    if (typeof value !== "number") return false;
    numbers[i] = value;
    if (!Object.is(numbers[i], +value)) return false;
  }
  return true;
}

/** Copies `numbers` over `v`, which holds `original`. An array that refuses a write is left as it was. */
export function storeNumbers(v: unknown[], numbers: NumberArray, original: NumberArray): void {
  const block: unknown[] = [null];
  try {
    for (let from = 0; from < numbers.length; from += BLOCK) {
      const count = Math.min(BLOCK, numbers.length - from) | 0;
      for (let i = 0; i < count; i++) block[i] = numbers[from + i];
      block.length = count;
      overwrite(v, from, block);
    }
  } catch (error) {
    putBack(v, 0, original);
    throw error;
  }
}
