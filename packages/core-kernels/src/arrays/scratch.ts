// The buffer of a short typed array costs more to allocate than its sort takes. So short ones are cut from a shared slab,
// each from a part that no other has had.

const SLAB_BYTES = 65_536;
/** A longer array would waste much of a slab. */
const MAX_LENGTH = 2048;

let slab: ArrayBuffer;
let free = 0;

interface TypedClass<T> {
  new (length: number): T;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
}

/** A typed array of zeros, which must not reach the caller: it may share its buffer. */
export function scratch<T>(Lanes: TypedClass<T>, length: number): T {
  if (length > MAX_LENGTH) return new Lanes(length);
  if (free <= 8 * length) {
    slab = new ArrayBuffer(SLAB_BYTES);
    free = SLAB_BYTES;
  }
  free -= 8 * length;
  return new Lanes(slab, free, length);
}
