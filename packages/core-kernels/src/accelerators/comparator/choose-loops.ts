import { read, write } from "../arrays/generic-access.js";
import { ownCopy } from "../own-copy.js";
import { loops as copies } from "./loops.js" with { repeat: "16" };
import type { Loops, Move } from "./loops.js";

/** Converts no array, whatever it holds. */
const moveGeneric: Move = (source, from, target, to, count) => {
  for (let i = 0; i < count; i++) write(target, to + i, read(source, from + i), read(target, to + i));
};

/**
 * The loops for sorting `length` elements by `compare`.
 *
 * @param generic - Whether the array may hold unboxed numbers.
 */
export function chooseLoops(compare: unknown, length: number, generic: boolean): Loops {
  const loops = ownCopy(copies, compare, length);
  return generic ? { ...loops, move: moveGeneric } : loops;
}
