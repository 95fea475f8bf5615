// Finds a sequence in a chunk, by the search of Knuth, Morris and Pratt, which never steps back and so can go leaf by leaf.

import { isSame } from "./equality.js";
import { checkIterable, reject } from "./errors.js";
import { typedView } from "./flatten.js";
import { within } from "./positions.js";
import { type Rope, sizeOf, stackBetween, stackOf } from "./rope.js";
import { nextLeaf, type Tree } from "./tree.js";
import { Cursor } from "./walk.js";

export function startsWith(source: Rope, items: Iterable<unknown>): boolean {
  checkIterable("items", items);
  checkNotText(items, stackOf(source));
  const elements = new Cursor(stackOf(source));
  for (const item of orEmpty(items)) {
    const { done, value } = elements.next();
    if (done || !isSame(value, item)) return false;
  }
  return true;
}

export function indexOfSlice(source: Rope, items: Iterable<unknown>, from: number): number {
  checkIterable("items", items);
  if (typeof from !== "number") reject("from", "a number", from);
  checkNotText(items, stackOf(source));
  const pattern = Array.from(orEmpty(items));
  const size = sizeOf(source);
  const start = within(from, size);
  if (!pattern.length) return start;
  const index = indexOfPattern(stackBetween(source, start, size), pattern);
  return index < 0 ? -1 : start + index;
}

/** Throws if `items` is text, and the trees hold typed-array elements but no string that it could match. */
function checkNotText(items: unknown, stack: Tree[]): void {
  if (typeof items !== "string" || !items) return;
  let hasTyped = false;
  for (let piece = nextLeaf(stack); piece; piece = nextLeaf(stack)) {
    const { array, offset, size, step } = piece;
    if (ArrayBuffer.isView(array)) hasTyped = true;
    else for (let i = 0; i < (step ? size : 1); i++) if (typeof array[offset + i] === "string") return;
  }
  if (hasTyped)
    reject("items", "numbers, as the chunk's elements are (encode text with a TextEncoder)", items);
}

/** The index at which the non-empty `pattern` first occurs in a stack of trees, or -1. */
function indexOfPattern(stack: Tree[], pattern: unknown[]): number {
  /** For each length of a match, that of the longest shorter one that it ends in. */
  const fallbacks = new Array<number>(pattern.length + 1).fill(0, 0, 2);
  const advance = (matched: number, value: unknown): number => {
    while (!isSame(pattern[matched], value)) {
      if (!matched) return 0;
      matched = fallbacks[matched];
    }
    return matched + 1;
  };
  for (let i = 1; i < pattern.length; i++) fallbacks[i + 1] = advance(fallbacks[i], pattern[i]);

  const first = pattern[0] as number;
  let matched = 0;
  let index = 0;
  for (let piece = nextLeaf(stack); piece; piece = nextLeaf(stack)) {
    const { array, offset, size, step } = piece;
    const view = Number.isNaN(first) ? undefined : typedView(piece);
    // Once the whole pattern's length of a constant has passed, more of it changes nothing.
    const end = step ? size : Math.min(size, pattern.length);
    for (let i = 0; i < end; i++) {
      // The engine finds the next possible start in a typed array much faster.
      if (view && !matched) i = view.indexOf(first, i);
      if (i < 0) break;
      matched = advance(matched, array[offset + i * step]);
      if (matched === pattern.length) return index + i + 1 - matched;
    }
    index += size;
  }
  return -1;
}

/** `items`, ready for `for…of`. A typed array whose buffer is gone is empty, but its iterator throws. */
function orEmpty<T>(items: Iterable<T>): Iterable<T> {
  return ArrayBuffer.isView(items) && !items.byteLength ? [] : items;
}
