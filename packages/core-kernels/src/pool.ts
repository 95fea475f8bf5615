interface Scratch {
  /** What it has room for. */
  length: number;
}

/**
 * Scratch that outlives a call. A call takes its scratch out of the pool, so a callback that calls the library
 * again gets other scratch. It must give it back even if it fails: a `WeakRef` keeps its target to the end of the
 * current job, so in a long loop all that is dropped piles up.
 */
export interface Pool<T extends Scratch> {
  create: (length: number) => T;
  /** The length of the scratch that is held strongly. */
  smallLength: number;
  small: T[];
  large: WeakRef<T>[];
}

/** Pieces of small scratch that a pool holds: one for a call, and one for a call from its callback. */
const MAX_IDLE = 2;
/** Outgrown scratch piles up to the end of the job too. At this ratio, all of it is no more than the last piece. */
const GROWTH = 2;

export function createPool<T extends Scratch>(create: (length: number) => T, smallLength: number): Pool<T> {
  return { create, smallLength, small: [], large: [] };
}

/** Scratch for at least `length`, with whatever an earlier call left in it. It grows no further than `maxLength`. */
export function take<T extends Scratch>(pool: Pool<T>, length: number, maxLength = Infinity): T {
  if (length <= pool.smallLength) return pool.small.pop() ?? pool.create(pool.smallLength);
  const warm = pool.large.pop()?.deref();
  if (warm && warm.length >= length) return warm;
  return pool.create(Math.max(length, Math.min(GROWTH * (warm?.length ?? 0), maxLength)));
}

export function giveBack<T extends Scratch>(pool: Pool<T>, scratch: T): void {
  if (scratch.length <= pool.smallLength) {
    if (pool.small.length < MAX_IDLE) pool.small.push(scratch);
  } else if (typeof WeakRef === "function") pool.large.push(new WeakRef(scratch));
}
