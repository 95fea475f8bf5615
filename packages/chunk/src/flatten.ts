// Bulk copies, through the engine's own array methods. Each uses up a stack of trees, like those of ./walk.ts.

import { checkArrayLength, checkTypedLength, reject } from "./errors.js";
import { type Leaf, leaf, nextLeaf, type Tree } from "./tree.js";
import { classNamed, kindOf, viewOf } from "./typed-arrays.js";

/** Arrays per call of `concat`, well within any engine's limit on arguments. */
const BATCH = 4096;
/** V8 grows an array by half, which from this length on can pass its limit. */
const RISKY_LENGTH = 89e6;

/** A leaf's elements as a view of its typed array, if it has one. */
export function typedView({ array, offset, size }: Leaf): Uint8Array | undefined {
  return ArrayBuffer.isView(array) ? viewOf(array, offset, size) : undefined;
}

/** A leaf's elements as a fresh, plain array without holes. */
export function valuesOf(piece: Leaf): unknown[] {
  const { offset, size, step } = piece;
  const array = piece.array as unknown[];
  if (!step) return new Array(size).fill(array[offset]);
  if (piece.buffered) return array.slice(offset, offset + size);
  const part = typedView(piece) ?? (array.constructor === Array && array.slice(offset, offset + size));
  // `from` turns holes into undefined. `slice` would call the constructor of a subclass.
  return part ? Array.from<unknown>(part) : Array.from({ length: size }, (_, i) => array[offset + i]);
}

/** A fresh, plain array of the `size` elements. */
export function toArray(stack: Tree[], size: number): unknown[] {
  checkArrayLength(size);
  let parts: unknown[][] = [];
  for (let piece = nextLeaf(stack); piece; piece = nextLeaf(stack)) parts.push(valuesOf(piece));
  while (parts.length > 1) {
    const merged: unknown[][] = [];
    for (let i = 0; i < parts.length; i += BATCH)
      merged.push(([] as unknown[]).concat(...parts.slice(i, i + BATCH)));
    parts = merged;
  }
  return parts[0] ?? [];
}

/** Copies the elements to a plain array from `to` on. */
export function copyToArray(stack: Tree[], target: unknown[], to: number): void {
  for (let piece = nextLeaf(stack); piece; piece = nextLeaf(stack)) {
    for (const value of valuesOf(piece)) write(target, to++, value);
  }
}

/** An assignment reports a refusal only in strict mode, and aborts V8 if the array then has to grow past its limit. */
function write(target: unknown[], index: number, value: unknown): void {
  if (index < RISKY_LENGTH) target[index] = value;
  if (index < target.length && Object.is(target[index], value)) return;
  if (!Reflect.set(target, index, value)) reject("the array", `writable at ${index}`, target);
}

/** Copies the elements to a typed array from `to` on, with no plain array on the way. */
export function copyToTyped(stack: Tree[], target: Uint8Array, to: number): void {
  for (let piece = nextLeaf(stack); piece; piece = nextLeaf(stack)) {
    const { array, offset, size, step } = piece as Leaf & { array: number[] };
    const view = typedView(piece);
    if (view) target.set(view, to);
    else if (step) for (let i = 0; i < size; i++) target[to + i] = array[offset + i];
    else target.fill(array[offset], to, to + size);
    to += size;
  }
}

/** The index of the first element that is no byte, or -1. A constant is looked at once, and bytes not at all. */
export function firstNonByte(stack: Tree[]): number {
  let index = 0;
  for (let piece = nextLeaf(stack); piece; piece = nextLeaf(stack)) {
    const { array, offset, size, step } = piece;
    const count = kindOf(array) === "Uint8Array" ? 0 : step ? size : 1;
    for (let i = 0; i < count; i++) {
      const value = array[offset + i];
      if (typeof value !== "number" || (value & 0xff) !== value) return index + i;
    }
    index += size;
  }
  return -1;
}

/** `"buffered"` if any leaf is; else the name of the kind of typed array that all leaves are, if there is one. */
function sharedKind(stack: Tree[]): string | false | undefined {
  let kind: string | false | undefined;
  for (let piece = nextLeaf(stack); piece; piece = nextLeaf(stack)) {
    if (piece.buffered) return "buffered";
    const own = kindOf(piece.array) ?? false;
    kind = (kind ?? own) === own && own;
  }
  return kind;
}

/** The `size` elements in one fresh array: a typed one, if all leaves are of that kind. */
export function flatten(stack: Tree[], size: number): Leaf {
  checkTypedLength(size);
  const kind = sharedKind(stack.slice());
  if (!kind || kind === "buffered") return leaf(toArray(stack, size), 0, size, 1, !!kind);
  const typed = new (classNamed(kind))(size);
  copyToTyped(stack, typed, 0);
  return leaf(typed);
}

/** A leaf of `values`. If `model` is a typed array whose kind holds them all exactly, it is of that kind too. */
export function leafLike(model: Leaf, values: unknown[]): Leaf {
  const kind = kindOf(model.array);
  const elementType = typeof model.array[model.offset];
  if (!kind || values.some((value) => typeof value !== elementType)) return leaf(values);
  const typed = new (classNamed(kind))(values as number[]);
  return leaf(values.every((value, i) => Object.is(value, typed[i])) ? typed : values);
}
