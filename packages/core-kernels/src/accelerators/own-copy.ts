// An engine inlines a callback only into a loop that has met no other, and a call that is not inlined takes
// about 12 ns. So the first few callbacks that are used on long arrays each get a copy of the loop to themselves.

/** From this length on, inlining soon pays for the compiling of another copy. */
const MIN_LENGTH = 8192;

/**
 * The copy for `callback` among identical `copies`. The first is shared by short arrays, and by all
 * callbacks that come too late.
 *
 * @param owners - The source text of the other copies' callbacks: the same for all closures of one
 * function, and no reference to any.
 * @param name - The property that the loop reads in place of calling `callback`, if any.
 */
export function ownCopy<T>(
  copies: T[],
  owners: string[],
  callback: unknown,
  length: number,
  name?: string,
): T {
  if (length < MIN_LENGTH) return copies[0];
  const source = name ?? Function.toString.call(callback);
  let own = owners.indexOf(source) + 1;
  if (!own && owners.length + 1 < copies.length) own = owners.push(source);
  return copies[own];
}

/** The list of copies that the build has put in place of a function imported `with { repeat }`. */
export function repeated<F>(imported: F): F[] {
  return imported as F[];
}
