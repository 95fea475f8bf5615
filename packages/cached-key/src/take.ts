import type { Slice, TypedArray } from "@x/core-kernels";
import {
  checkArrayLength,
  checkPosition,
  isSlice,
  isTyped,
  type NumericArray,
  plainView,
  reject,
  snapshotAll,
  writeBack,
} from "@x/core-kernels/internal";
import type { Taken } from "./types.js";

type Values = readonly unknown[] | TypedArray;
type Positions = readonly number[] | (TypedArray & ArrayLike<number>);

/**
 * Returns the elements of `values` at `positions`, in a new array of the same kind. With the result of an argsort,
 * that is the column in sorted order. O(n).
 *
 * @param values - An array or a typed array to take elements from.
 * @param positions - Whole numbers that lie within `values`, such as `argsort` gives.
 * @param out - An array or a typed array as long as `positions`, to fill and return. It may be `values` itself.
 * @throws `RangeError` for a position outside `values`, before anything is written; `TypeError` for a bad argument.
 * @example
 * ```ts
 * import { argsort, take } from "@x/cached-key";
 *
 * take(["old", "young"], argsort([80, 9])); // => ["young", "old"]
 * ```
 */
export function take<V extends Values, Out extends Slice<V[number]> | undefined = undefined>(
  values: V,
  positions: Positions,
  out?: Out,
): Taken<V, Out> {
  const source = trusted("values", values);
  const list = checkPositions(trusted("positions", positions), source.length);
  const target = out === undefined ? undefined : trusted("out", out);
  if (target && target.length !== list.length)
    reject("out.length", `${list.length}`, target.length, RangeError);

  if (isTyped(source)) {
    // Another buffer object may share the memory of a shared one.
    const isApart =
      isTyped(target) &&
      target.constructor === source.constructor &&
      target.buffer instanceof ArrayBuffer &&
      target.buffer !== source.buffer &&
      target.buffer !== list.buffer;
    const result = isApart ? target : likeTyped(values as unknown as NumericArray, list.length);
    takeBits(source, list, plainView(result));
    if (target && !isApart) fill(target, plainView(result));
    return (out ?? result) as Taken<V, Out>;
  }
  checkArrayLength(list.length);
  const result = new Array<unknown>(list.length);
  for (let i = 0; i < list.length; i++) result[i] = source[list[i]];
  if (target) fill(target, result);
  return (out ?? result) as Taken<V, Out>;
}

function trusted(name: string, v: unknown): unknown[] | NumericArray {
  if (!isSlice(v)) reject(name, "an array or a typed array", v);
  return isTyped(v) ? plainView(v) : (v as unknown[]);
}

function checkPositions(positions: unknown[] | NumericArray, length: number): Uint32Array {
  if (positions instanceof Uint32Array) {
    for (let i = 0; i < positions.length; i++)
      if (positions[i] >= length) checkPosition(`positions[${i}]`, positions[i], 0, length - 1);
    return positions;
  }
  const list = new Uint32Array(positions.length);
  for (let i = 0; i < list.length; i++) {
    const position = positions[i] as number;
    if (typeof position !== "number" || position >>> 0 !== position || position >= length)
      checkPosition(`positions[${i}]`, position, 0, length - 1);
    list[i] = position;
  }
  return list;
}

/** A new typed array of the class that its `slice` would give, unless that class has a constructor of another shape. */
function likeTyped(v: NumericArray, length: number): NumericArray {
  try {
    const result = new (v.constructor as never as Record<symbol, Uint8ArrayConstructor>)[Symbol.species](
      length,
    );
    if (plainView(result).length === length && plainView(result).constructor === plainView(v).constructor)
      return result;
  } catch {
    // The built-in class serves.
  }
  return new (plainView(v).constructor as Uint8ArrayConstructor)(length);
}

/** Copies elements as whole numbers of their width, or as two of half of it. So one loop serves every kind, bit for bit. */
function takeBits(source: NumericArray, positions: Uint32Array, target: NumericArray): void {
  const width = source.BYTES_PER_ELEMENT;
  const Bits = width > 2 ? Int32Array : width > 1 ? Int16Array : Int8Array;
  const [from, to] = [source, target].map(
    ({ buffer, byteOffset, length }) =>
      new Bits(buffer as ArrayBuffer, byteOffset, width > 4 ? 2 * length : length),
  );
  if (width <= 4) for (let i = 0; i < positions.length; i++) to[i] = from[positions[i]];
  else {
    for (let i = 0; i < positions.length; i++) {
      to[2 * i] = from[2 * positions[i]];
      to[2 * i + 1] = from[2 * positions[i] + 1];
    }
  }
}

function fill(target: unknown[] | NumericArray, result: ArrayLike<unknown>): void {
  // Converted first, since an element that a typed array cannot hold would stop `set` halfway.
  if (isTyped(target))
    target.set(
      isTyped(result) ? result : new (target.constructor as Uint8ArrayConstructor)(result as number[]),
    );
  else writeBack(target, 0, snapshotAll(target), result);
}
