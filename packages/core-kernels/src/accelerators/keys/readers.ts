// With its key inlined, the loop that reads keys waits for several rows from memory at once.

import { keyNamed } from "../../order/keys.js" with { repeat: "16" };
import type { CheckedLevel } from "../../order/levels.js";
import type { Reader } from "../../order/read-columns.js";
import { readKeys } from "../../order/read-keys.js" with { repeat: "16" };
import { nameOf } from "../name-of.js";
import { ownCopy, repeated } from "../own-copy.js";

const owners: string[] = [];

/** Each level's own copy of the loop; and for a name, of its key too, since V8 reads a property fast only where it has seen no other. */
export function ownReaders(items: unknown[], levels: CheckedLevel[]): Reader[] {
  return levels.map((level) => {
    const { key } = level;
    const name = nameOf(level);
    return {
      read: ownCopy(repeated(readKeys), owners, key, items.length, name),
      key: name === undefined ? key : ownCopy(repeated(keyNamed), owners, key, items.length, name)(name),
    };
  });
}
