// The buffer of a short typed array costs more to allocate than its sort takes. So short ones are cut from a shared slab,
// each from a part that no other has had.

const SLAB_BYTES = 65_536;
/** A longer array would waste much of a slab. */
const MAX_LENGTH = 2048;

let slab: ArrayBuffer;
let free = 0;

interface TypedClass<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): T;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
}

/** A typed array of zeros, which must not reach the caller: it may share its buffer. */
export function scratch<T>(NumericArray: TypedClass<T>, length: number): T {
  const bytes = NumericArray.BYTES_PER_ELEMENT * length;
  if (free <= bytes) {
    if (length > MAX_LENGTH) return new NumericArray(length);
    slab = new ArrayBuffer(SLAB_BYTES);
    free = SLAB_BYTES;
  }
  // Rounded down, to suit the alignment of any type.
  free = (free - bytes) & -8;
  return new NumericArray(slab, free, length);
}
