// The members of a chunk that turn it into arrays, bytes or text. ./chunk.ts documents all members.
import { copyBytes, viewBytes } from "./bytes.js";
import { checkArrayLength, checkPosition, checkSlice, reject } from "./errors.js";
import { copyToArray, copyToTyped, flatten, toArray } from "./flatten.js";
import { type Inspect, type InspectOptions, inspectRope } from "./inspect.js";
import { piecesOf } from "./pieces.js";
import { Reading } from "./reading.js";
import { stackOf } from "./rope.js";
import { nextLeaf } from "./tree.js";
import { lengthOf, viewOf } from "./typed-arrays.js";

export abstract class Converting<T> extends Reading<T> {
  toArray(): T[] {
    return toArray(stackOf(this), this.size) as T[];
  }

  pushTo<A extends unknown[]>(array: A): A {
    if (!Array.isArray(array)) reject("array", "an array", array);
    return this.copyTo(array, array.length);
  }

  copyTo<A extends { length: number }>(target: A, offset = 0): A {
    checkSlice("target", target);
    const length = lengthOf(target as unknown as unknown[]);
    checkPosition("offset", offset, 0, length);
    const end = offset + this.size;
    if (Array.isArray(target)) {
      checkArrayLength(end);
      copyToArray(stackOf(this), target, offset);
    } else if (end > length) reject("target.length", `at least ${end}`, length, RangeError);
    else if (length) copyToTyped(stackOf(this), viewOf(target, 0, length), offset);
    return target;
  }

  toArraySlice(): { array: ArrayLike<T>; offset: number; length: number } {
    const length = this.size;
    const first = nextLeaf(stackOf(this));
    const { array, offset } =
      first?.size === length && first.step > 0 ? first : flatten(stackOf(this), length);
    return { array: array as ArrayLike<T>, offset, length };
  }

  pieces(): IterableIterator<T[]> {
    return piecesOf(stackOf(this)) as IterableIterator<T[]>;
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    return copyBytes(this, 0, this.size);
  }

  subarray(start?: number, end?: number): Uint8Array {
    return viewBytes(this, start, end, Uint8Array);
  }

  toDataView(start?: number, end?: number): DataView {
    return viewBytes(this, start, end, DataView);
  }

  join(separator?: string): string {
    return this.toArray().join(separator);
  }

  toJSON(): T[] {
    return this.toArray();
  }

  override toString(): string {
    return `Chunk(${this.toArray().map(String).join(", ")})`;
  }

  [/* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom")](
    depth: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): string {
    return inspectRope(this, depth, options, inspect);
  }
}
