// An engine inlines a callback only into a loop that has met no other, and a call that is not inlined takes
// about 12 ns. So the first few callbacks that are used on long arrays each get a copy of the loop to themselves.

/** From this length on, inlining soon pays for the compiling of another copy. */
const MIN_LENGTH = 8192;
/** A name gains from this length on. It is quick to look up, and its key is never inlined into a loop that is shared. */
const MIN_NAMED_LENGTH = 64;

/** The owners of each list of copies. A callback is known by its source text, which all its closures share, so none is kept alive. */
const owners = /* @__PURE__ */ new Map<unknown, string[]>();

/**
 * The copy of a function for `owner`, a callback or the name of a property. The first is shared by short arrays, and by all
 * owners that come too late.
 *
 * @param repeated - An import `with { repeat }`, in whose place the build has put a list of copies.
 */
export function ownCopy<F>(repeated: F, owner: unknown, length: number): F {
  const copies = repeated as F[];
  if (length < (typeof owner === "string" ? MIN_NAMED_LENGTH : MIN_LENGTH)) return copies[0];
  const known = owners.get(copies) ?? [];
  const text = typeof owner === "string" ? owner : Function.toString.call(owner);
  if (!known.includes(text) && known.length + 1 < copies.length) owners.set(copies, [...known, text]);
  return copies[(owners.get(copies) as string[]).indexOf(text) + 1];
}
