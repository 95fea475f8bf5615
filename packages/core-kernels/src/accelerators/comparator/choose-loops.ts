import { read, write } from "../arrays/generic-access.js";
import { ownCopy, repeated } from "../own-copy.js";
import { loops as copies } from "./loops.js" with { repeat: "16" };
import type { Loops, Move } from "./loops.js";

const owners: string[] = [];

/** Converts no array, whatever it holds. */
const moveGeneric: Move = (source, from, target, to, count) => {
  while (count--) write(target, to++, read(source, from++));
};

/**
 * The loops for sorting `length` elements by `compare`.
 *
 * @param generic - Whether the array may hold unboxed numbers.
 */
export function chooseLoops(compare: unknown, length: number, generic: boolean): Loops {
  const loops = ownCopy(repeated(copies), owners, compare, length);
  return generic ? { ...loops, move: moveGeneric } : loops;
}
