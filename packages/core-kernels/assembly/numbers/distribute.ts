import { COUNTS } from "./layout";
import { scatter } from "./scatter";

/** A piece and its copy fit the second-level cache. Half the size is about 3% slower. */
const PIECE_BYTES: usize = 1 << 18;

/**
 * Groups a long range by one digit, as `scatter` describes it, and writes each bucket's end address to `ends`.
 * Scattering piece by piece keeps the writes in cache, and gathering the buckets then copies whole stretches.
 * `spare` takes the pieces, each after a table of its buckets' borders, which adds less than a 32nd.
 */
export function distribute<T>(
  lo: usize,
  hi: usize,
  spare: usize,
  least: T,
  shift: i32,
  bits: i32,
  ends: usize,
): void {
  const tableBytes: usize = 4 << bits;
  const stride = tableBytes + 16 + PIECE_BYTES;
  let table = spare;
  for (let at = lo; at < hi; at += PIECE_BYTES) {
    const bytes = min(PIECE_BYTES, hi - at);
    const to = table + 16 + tableBytes;
    // Fetching the destination in order, and not line by line, takes a fifth off a sort.
    memory.fill(to, 0, bytes);
    scatter<T>(at, to, bytes, least, shift, bits);
    store<usize>(table, to);
    memory.copy(table + 4, COUNTS, tableBytes);
    table += stride;
  }
  for (let slot: usize = 0; slot < tableBytes; slot += 4) {
    for (let border = spare + slot; border < table; border += stride) {
      const from = load<usize>(border);
      const bytes = load<usize>(border, 4) - from;
      memory.copy(lo, from, bytes);
      lo += bytes;
    }
    store<usize>(ends + slot, lo);
  }
}
