// An application may hold several copies of this package: CommonJS beside ES modules, or two versions.
import { reject } from "./errors.js";

/** A registered symbol, so that the chunks of all copies know each other. */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("@x/chunk");

/** All that may be relied on in a chunk of another copy: public members that every version has. */
export interface AnyChunk<T = unknown> extends Iterable<T> {
  readonly size: number;
  equals(chunk: AnyChunk): boolean;
  reduce<A>(f: (sum: A, value: T) => A, initial: A): A;
  toArraySlice(): { array: ArrayLike<T>; offset: number; length: number };
}

export function isChunk(value: unknown): value is AnyChunk {
  return typeof value === "object" && value !== null && BRAND in value;
}

export function checkChunk<T>(name: string, chunk: AnyChunk<T>): void {
  if (!isChunk(chunk)) reject(name, "a Chunk", chunk);
}
