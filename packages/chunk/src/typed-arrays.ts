// A caller's typed array may be of a class that overrides any member, or whose constructor takes anything.

type Getter<T> = (this: object) => T;

/** The engine's own getter. Calling it is quicker than `Reflect.get`. */
function builtIn<Name extends keyof Uint8Array>(name: Name): Getter<Uint8Array[Name]> {
  const shared = Object.getPrototypeOf(Uint8Array.prototype);
  return Object.getOwnPropertyDescriptor(shared, name)?.get as Getter<Uint8Array[Name]>;
}

const getKind = /* @__PURE__ */ builtIn(Symbol.toStringTag);
const getLength = /* @__PURE__ */ builtIn("length");
const getBuffer = /* @__PURE__ */ builtIn("buffer");
const getOffset = /* @__PURE__ */ builtIn("byteOffset");

/** The name of the built-in class of a typed array; `undefined` for anything else. */
export function kindOf(v: unknown): string | undefined {
  return getKind.call(v as object);
}

export function lengthOf(v: ArrayLike<unknown>): number {
  return ArrayBuffer.isView(v) ? getLength.call(v) : v.length;
}

/** The built-in classes that have been met, by name. A lookup in the global object takes as long as making a view. */
const classes: Record<string, Uint8ArrayConstructor> = {};

export function classNamed(kind: string): Uint8ArrayConstructor {
  classes[kind] ??= globalThis[kind as "Uint8Array"];
  return classes[kind];
}

/** The class of a typed array, or `DataView`. */
export type View<V> = new (buffer: ArrayBuffer, byteOffset: number, length: number) => V;

/** A view that starts `skip` bytes into the typed array `v`. */
export function viewAs<V>(Kind: View<V>, v: object, skip: number, length: number): V {
  return new Kind(getBuffer.call(v) as ArrayBuffer, getOffset.call(v) + skip, length);
}

/** `size` elements of a typed array from `offset` on, under their built-in class. */
export function viewOf(v: object, offset: number, size: number): Uint8Array {
  const Kind = classNamed(kindOf(v) as string);
  return viewAs<Uint8Array>(Kind, v, offset * Kind.BYTES_PER_ELEMENT, size);
}
