// Moves numbers between a caller's array and lanes. Each copy of this module serves one kind of lane.
import { BLOCK, overwrite } from "../arrays/overwrite.js";

/**
 * Copies `v` into `lanes`. False on meeting a value that they cannot hold exactly.
 * Unlike `v[i]`, `v.at(i)` never converts `v`, and V8 inlines it for up to four kinds of array.
 */
export function load(v: unknown[], lanes: Int32Array | Float64Array): boolean {
  for (let i = 0; i < lanes.length; i++) {
    const value = v.at(i);
    if (typeof value !== "number") return false;
    lanes[i] = value;
    if (!Object.is(lanes[i], +value)) return false;
  }
  return true;
}

/** Copies `lanes` over `v`. */
export function store(v: unknown[], lanes: Int32Array | Float64Array): void {
  const block: unknown[] = [null];
  for (let from = 0; from < lanes.length; from += BLOCK) {
    const count = Math.min(BLOCK, lanes.length - from) | 0;
    for (let i = 0; i < count; i++) block[i] = lanes[from + i];
    block.length = count;
    overwrite(v, from, block);
  }
}
