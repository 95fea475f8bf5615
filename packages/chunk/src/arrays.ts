// A chunk as one array: a caller's, or one that it may share.

import { checkArrayLength, checkPosition, checkSlice, reject } from "./errors.js";
import { copyToArray, copyToTyped, flatten } from "./flatten.js";
import { type Rope, sizeOf, stackOf } from "./rope.js";
import { nextLeaf } from "./tree.js";
import { lengthOf, viewOf } from "./typed-arrays.js";

export function copyTo<A extends { length: number }>(source: Rope, target: A, offset: number): A {
  checkSlice("target", target);
  const length = lengthOf(target as unknown as unknown[]);
  checkPosition("offset", offset, 0, length);
  const end = offset + sizeOf(source);
  if (Array.isArray(target)) {
    checkArrayLength(end);
    copyToArray(stackOf(source), target, offset);
  } else if (end > length) reject("target.length", `at least ${end}`, length, RangeError);
  else if (length) copyToTyped(stackOf(source), viewOf(target, 0, length), offset);
  return target;
}

/** The chunk's own array, if it has just one; else a flat copy. */
export function arraySliceOf<T>(source: Rope): { array: ArrayLike<T>; offset: number; length: number } {
  const length = sizeOf(source);
  const first = nextLeaf(stackOf(source));
  const { array, offset } =
    first?.size === length && first.step > 0 ? first : flatten(stackOf(source), length);
  return { array: array as ArrayLike<T>, offset, length };
}
