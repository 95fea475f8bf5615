// A caller's typed array may be of a class that overrides any member, or whose constructor takes anything.

/** What the engine knows of a typed array. */
function builtIn<Name extends keyof Uint8Array>(v: object, name: Name): Uint8Array[Name] {
  return Reflect.get(Uint8Array.prototype, name, v);
}

/** The name of the built-in class of a typed array; `undefined` for anything else. */
export function kindOf(v: object): string | undefined {
  return builtIn(v, Symbol.toStringTag);
}

export function lengthOf(v: ArrayLike<unknown>): number {
  return ArrayBuffer.isView(v) ? builtIn(v, "length") : v.length;
}

/** `size` elements of a typed array from `offset` on, under their built-in class. */
export function viewOf(v: object, offset: number, size: number): Uint8Array {
  const Kind = globalThis[kindOf(v) as "Uint8Array"];
  return new Kind(builtIn(v, "buffer"), builtIn(v, "byteOffset") + offset * Kind.BYTES_PER_ELEMENT, size);
}
