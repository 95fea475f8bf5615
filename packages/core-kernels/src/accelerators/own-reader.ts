import { keyNamed } from "../order/keys.js" with { repeat: "16" };
import type { KeyFunction } from "../order/keys.js";
import { type CheckedLevel, nameOf } from "../order/levels.js";
import { ownCopy } from "./own-copy.js";

/**
 * A level's own copy of a loop that calls its key. A name gets its own copy of the key too, since V8 reads a property fast only
 * where it has seen no other.
 */
export function ownReader<F>(
  repeated: F,
  level: CheckedLevel,
  length: number,
): { read: F; key: KeyFunction } {
  const name = nameOf(level);
  return {
    read: ownCopy(repeated, name ?? level.key, length),
    key: name === undefined ? level.key : ownCopy(keyNamed, name, length)(name),
  };
}
