import type { Chunk } from "./chunk.js";

/** A registered symbol, so that chunks from the CommonJS build and the ES module build know each other. */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("@x/chunk");

export function isChunk(value: unknown): value is Chunk<unknown> {
  return typeof value === "object" && value !== null && BRAND in value;
}

/** As in a `Set`, except that chunks compare by content. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b) || (isChunk(a) && isChunk(b) && a.equals(b));
}

/** Values that are the same have the same hash. Objects share one, since identity has no portable number. */
export function hashOf(value: unknown): number {
  if (typeof value === "number" && (value | 0) === value) return value | 0;
  if (Object(value) === value) return isChunk(value) ? value.hashCode() : 1;
  const text = String(value);
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

/** FNV's offset basis, from which no short run of one value leads back to it. */
export const SEED = 0x811c9dc5;

/** One step of FNV-1a on whole words, with a shift that carries high bits down. */
export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x01000193);
  return ((product ^ (product >>> 15)) + 1) | 0;
}
