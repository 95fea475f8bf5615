import { iteratesAsArray, type NumericArray } from "./kinds.js";

/** What the engine knows of a typed array, whatever its class has overridden. */
function builtIn<Name extends keyof Int8Array>(v: NumericArray, name: Name): Int8Array[Name] {
  return Reflect.get(Int8Array.prototype, name, v);
}

/** Whether neither a subclass nor `v` itself can have overridden its `length`. */
export function hasBuiltInLength(v: NumericArray): boolean {
  const parentOf = Object.getPrototypeOf;
  return parentOf(parentOf(v)) === parentOf(Int8Array.prototype) && !Object.hasOwn(v, "length");
}

/**
 * The elements of `v` under their built-in class. Call methods on this, never on a caller's typed array, whose class
 * may override any member, and whose constructor, which `subarray` and `slice` call, may take anything.
 */
export function plainView(v: NumericArray): NumericArray {
  const Kind = globalThis[builtIn(v, Symbol.toStringTag)];
  const length = builtIn(v, "length");
  // A detached buffer allows no view at all.
  return length ? new Kind(builtIn(v, "buffer"), builtIn(v, "byteOffset"), length) : new Kind(0);
}

/** Whether `items` is an array or a typed array, and a walk by index gives just what it yields. */
export function isIndexable<T>(items: Iterable<T>): items is T[] {
  if (items[Symbol.iterator] !== (Int8Array.prototype.values as unknown)) return iteratesAsArray(items);
  return (items as T[]).length === builtIn(items as unknown as NumericArray, "length");
}
