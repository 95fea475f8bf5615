// Bulk copies, through the engine's own array methods. Each uses up a stack of trees, like those of ./walk.ts.
import { checkArrayLength } from "./errors.js";
import { type Leaf, leaf, nextLeaf, type Tree } from "./tree.js";

/** Arrays per call of `concat`, well within any engine's limit on arguments. */
const BATCH = 4096;

/** A leaf's elements as a view of its typed array, if it has one. */
function typedView({ array, offset, size }: Leaf): Uint8Array | undefined {
  if (!ArrayBuffer.isView(array)) return undefined;
  // `subarray` would call the constructor of a subclass.
  const { buffer, byteOffset, BYTES_PER_ELEMENT, [Symbol.toStringTag]: kind } = array as Uint8Array;
  return new globalThis[kind](buffer, byteOffset + offset * BYTES_PER_ELEMENT, size);
}

/** A leaf's elements as a fresh, plain array without holes. */
function valuesOf(piece: Leaf): unknown[] {
  const { offset, size, step } = piece;
  const array = piece.array as unknown[];
  if (!step) return new Array(size).fill(array[offset]);
  if (piece.buffered) return array.slice(offset, offset + size);
  const part = typedView(piece) ?? (array.constructor === Array && array.slice(offset, offset + size));
  // Spreading turns holes into undefined. `slice` would call the constructor of a subclass.
  return part ? [...part] : Array.from({ length: size }, (_, i) => array[offset + i]);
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

/** Copies the elements to `target` from `offset` on. */
export function copyTo(stack: Tree[], target: unknown[] | Uint8Array, offset: number): void {
  for (let piece = nextLeaf(stack); piece; piece = nextLeaf(stack)) {
    if (Array.isArray(target)) for (const value of valuesOf(piece)) target[offset++] = value;
    else {
      target.set(typedView(piece) ?? (valuesOf(piece) as number[]), offset);
      offset += piece.size;
    }
  }
}

/** `"buffered"` if any leaf is; else the name of the kind of typed array that all leaves are, if there is one. */
export function sharedKind(stack: Tree[]): string | false | undefined {
  let kind: string | false | undefined;
  for (let piece = nextLeaf(stack); piece; piece = nextLeaf(stack)) {
    if (piece.buffered) return "buffered";
    const own = ArrayBuffer.isView(piece.array) && (piece.array as Uint8Array)[Symbol.toStringTag];
    kind = (kind ?? own) === own && own;
  }
  return kind;
}

/** The `size` elements in one fresh array: a typed one, if all leaves are of that kind. */
export function flatten(stack: Tree[], size: number): Leaf {
  checkArrayLength(size);
  const kind = sharedKind([...stack]);
  if (!kind || kind === "buffered") return leaf(toArray(stack, size), 0, size, 1, !!kind);
  const typed = new globalThis[kind as "Uint8Array"](size);
  copyTo(stack, typed, 0);
  return leaf(typed);
}
