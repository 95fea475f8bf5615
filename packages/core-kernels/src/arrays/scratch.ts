// Lends typed arrays for the length of one call. A new one costs more than a short sort, and a page fault for every 4 KiB.
// They are cut from one buffer as from a stack, so a callback that calls the library again gets a part of its own.

/** The buffer starts small. With the idle memories of WebAssembly, its full size stays within 4 MiB. */
const SMALL_BYTES = 65_536;
const MAX_BYTES = 2_800_000;

let buffer: ArrayBuffer;
let capacity = 0;
let used = 0;

interface TypedClass<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): T;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
}

/** Calls `work`, and then takes back all that it has borrowed. */
export function withScratch<R>(work: () => R): R {
  const before = used;
  try {
    return work();
  } finally {
    used = before;
  }
}

/** A typed array with any contents, for use within `withScratch`. It must not reach the caller. */
export function borrow<T>(TypedArray: TypedClass<T>, length: number): T {
  const start = used;
  // Rounded up, to suit the alignment of any type.
  const end = start + 8 * Math.ceil((TypedArray.BYTES_PER_ELEMENT * length) / 8);
  if (end >= MAX_BYTES) return new TypedArray(length);
  if (end >= capacity) {
    const bytes = end < SMALL_BYTES ? SMALL_BYTES : MAX_BYTES;
    buffer = new ArrayBuffer(bytes);
    capacity = bytes;
  }
  used = end;
  return new TypedArray(buffer, start, length);
}
