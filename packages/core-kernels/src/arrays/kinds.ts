import type { Indexed, Slice } from "../types.js";

/** A typed array with the methods that all kinds share. */
export interface NumericArray extends Indexed<number | bigint>, ArrayBufferView {
  readonly [Symbol.toStringTag]: string;
  readonly BYTES_PER_ELEMENT: number;
  set(source: ArrayLike<unknown>, offset?: number): void;
  reverse(): unknown;
  sort(): unknown;
  subarray(start: number, end?: number): NumericArray;
}

/** Whether `value` is an array or a typed array, from any realm. */
export function isSlice(value: unknown): value is Slice {
  return Array.isArray(value) || (isTyped(value) && "length" in value);
}

/** Whether `v` is a typed array, from any realm. */
export function isTyped(v: unknown): v is NumericArray {
  return ArrayBuffer.isView(v);
}

/** Whether the elements of `v` are read-only. An empty typed array can be frozen, but has none. */
export function isFrozen(v: Indexed): boolean {
  return !isTyped(v) && Object.isFrozen(v);
}

/** Whether `v` is an `Array` of this realm, not of a subclass, and has the built-in `at` and `splice`. */
export function isOrdinary(v: unknown[]): boolean {
  return v.constructor === Array && v.at === [].at && v.splice === [].splice;
}

/** Whether `items` has an array's iterator, and so yields just what a walk by index reads. */
export function iteratesAsArray<T>(items: Iterable<T>): items is T[] {
  return items?.[Symbol.iterator] === Array.prototype.values;
}

/** `v[index]`. Where one such read meets several kinds of array, V8 converts each to the widest; the built-in never does. */
export function elementAt<V extends Slice>(v: V, index: number): V[number] {
  return Reflect.get(v, index);
}

/** `items`, ready for `for…of`. A typed array whose buffer is gone is empty, but its iterator throws. */
export function orEmpty<T>(items: Iterable<T>): Iterable<T> {
  return isTyped(items) && !items.length ? [] : items;
}
