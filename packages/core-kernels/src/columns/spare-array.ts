// The `values` of a long column, emptied and kept for another use.

/** From this length on, V8 takes new memory from the system for an array, which can cost more than filling it. */
const LARGE_LENGTH = 1 << 14;

let spare: WeakRef<unknown[]> | undefined;

/** At least `length` empty slots, if there are any. They are the caller's alone, since a key may sort too. */
export function takeSpare(length: number): unknown[] | undefined {
  const slots = length < LARGE_LENGTH ? undefined : spare?.deref();
  if (!slots || slots.length < length) return undefined;
  spare = undefined;
  return slots;
}

/** Empties the first `used` slots, and keeps the array if it is long. */
export function keepSpare(slots: unknown[], used: number): void {
  if (slots.length >= LARGE_LENGTH) spare = new WeakRef(slots.fill(undefined, 0, used));
}
