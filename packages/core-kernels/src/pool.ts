interface Scratch {
  /** The elements that it has room for. */
  length: number;
}

/**
 * Scratch that outlives a call. A call takes its scratch out of the pool, so a callback that calls the
 * library again gets other scratch; after a throw it is simply not given back.
 */
export interface Pool<T extends Scratch> {
  create: (length: number) => T;
  /** The length of the scratch that is held strongly. */
  smallLength: number;
  small: T[];
  large: WeakRef<T>[];
}

/** Each pool holds at most `MAX_IDLE` pieces of this size, which keeps the package well under 4 MiB. */
const SMALL_BYTES = 1 << 17;
const MAX_IDLE = 4;

/** From this size on, the buffers of one sort come near the 64 MiB at which V8 starts a collection. */
const SHARED_BYTES = 1 << 22;

/**
 * Memory for pooled scratch. After a large `ArrayBuffer`, V8 collects the caller's whole heap, which can take
 * longer than the sort. It does not count a shared one, and this one is never shared with anybody.
 */
export function scratchBuffer(bytes: number): ArrayBufferLike {
  return new ((bytes >= SHARED_BYTES && globalThis.SharedArrayBuffer) || ArrayBuffer)(bytes);
}

export function createPool<T extends Scratch>(
  create: (length: number) => T,
  bytesPerElement: number,
): Pool<T> {
  return {
    create,
    smallLength: (SMALL_BYTES / bytesPerElement) | 0,
    small: [],
    large: [],
  };
}

/** Scratch for at least `length` elements, with whatever an earlier call left in it. */
export function take<T extends Scratch>(pool: Pool<T>, length: number): T {
  if (length <= pool.smallLength) return pool.small.pop() ?? pool.create(pool.smallLength);
  const warm = pool.large.pop()?.deref();
  if (!warm) return pool.create(length);
  // A WeakRef keeps its target until the current job ends. Growing by a ratio bounds what can pile up.
  return warm.length < length ? pool.create(Math.max(length, Math.ceil(warm.length * 1.2))) : warm;
}

export function giveBack<T extends Scratch>(pool: Pool<T>, scratch: T): void {
  if (scratch.length > pool.smallLength) pool.large.push(new WeakRef(scratch));
  else if (pool.small.length < MAX_IDLE) pool.small.push(scratch);
}
