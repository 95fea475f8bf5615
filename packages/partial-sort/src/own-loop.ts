// An engine inlines a callback only into a loop that has met no other, and that halves the time of a pass.
// So the first few key functions that are used on long arrays each get a copy of the loop to themselves.
import { type Sift, sifts } from "./sift.js" with { repeat: "16" };

/** From this length on, inlining soon earns back the compiling of another loop. */
const MIN_LENGTH = 8192;

/** The source text of each copy's key: the same for all closures of one function, and no reference to any. */
const owners: string[] = [];

/** The copy of the loop for `key`. The last one is shared by short arrays, and by all keys that come too late. */
export function siftFor(key: unknown, length: number): Sift {
  const shared = sifts.length - 1;
  if (length < MIN_LENGTH) return sifts[shared];
  const source = Function.prototype.toString.call(key);
  const index = owners.indexOf(source);
  if (index >= 0) return sifts[index];
  return sifts[owners.length < shared ? owners.push(source) - 1 : shared];
}
