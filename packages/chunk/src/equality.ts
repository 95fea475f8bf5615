import { type AnyChunk, isChunk } from "./any-chunk.js";

/** As in a `Set`, except that chunks compare by content. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b) || (isChunk(a) && isChunk(b) && a.equals(b));
}

/** Never by the chunk's own `hashCode`: another version may mix differently. */
export function hashOfChunk(chunk: AnyChunk): number {
  return chunk.reduce((hash, value) => mix(hash, hashOf(value)), SEED);
}

/** Values that are the same have the same hash. Objects share one, since identity has no portable number. */
function hashOf(value: unknown): number {
  if (typeof value === "number" && (value | 0) === value) return value | 0;
  if (Object(value) === value) return isChunk(value) ? hashOfChunk(value) : 1;
  const text = String(value);
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

/** FNV's offset basis, from which no short run of one value leads back to it. */
const SEED = 0x811c9dc5;

/** One step of FNV-1a on whole words, with a shift that carries high bits down. */
function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x01000193);
  return ((product ^ (product >>> 15)) + 1) | 0;
}
