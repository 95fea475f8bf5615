/**
 * Scratch that outlives a call. A call takes its scratch out of the pool, so a callback that calls the
 * library again gets other scratch; after a throw it is simply not given back.
 */
export interface Pool<T extends object> {
  create: (capacity: number) => T;
  capacityOf: (scratch: T) => number;
  /** The capacity of the scratch that is held strongly. */
  smallCapacity: number;
  small: T[];
  large: WeakRef<T>[];
}

/** Each pool holds at most `MAX_IDLE` pieces of this size, which keeps the package well under 4 MiB. */
const SMALL_BYTES = 1 << 17;
const MAX_IDLE = 4;

export function createPool<T extends object>(
  create: (capacity: number) => T,
  capacityOf: (scratch: T) => number,
  bytesPerElement: number,
): Pool<T> {
  return {
    create,
    capacityOf,
    smallCapacity: Math.floor(SMALL_BYTES / bytesPerElement),
    small: [],
    large: [],
  };
}

/** Scratch for at least `length` elements, with whatever an earlier call left in it. */
export function take<T extends object>(pool: Pool<T>, length: number): T {
  if (length <= pool.smallCapacity) return pool.small.pop() ?? pool.create(pool.smallCapacity);
  const warm = pool.large.pop()?.deref();
  // A WeakRef keeps its target until the current job ends. Growing by a ratio bounds what can pile up.
  const capacity = warm ? pool.capacityOf(warm) : 0;
  return warm && capacity >= length ? warm : pool.create(Math.max(length, Math.ceil(capacity * 1.2)));
}

export function giveBack<T extends object>(pool: Pool<T>, scratch: T): void {
  if (pool.capacityOf(scratch) > pool.smallCapacity) pool.large.push(new WeakRef(scratch));
  else if (pool.small.length < MAX_IDLE) pool.small.push(scratch);
}
