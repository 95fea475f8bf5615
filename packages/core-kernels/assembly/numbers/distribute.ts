// Splits a long range by one digit, in one pass. Nothing is counted first: each bucket grows as a chain of blocks,
// much as in IPS4o, by Axtmann, Witt, Ferizovic and Sanders.
import { COUNTS } from "./layout";
import { slotsAt } from "./scatter";

/** Each bucket leaves up to one block unused. Twice the size is no faster. */
const BLOCK: usize = 512;

/** For each block, the address of the one before it in its chain, or 0. The blocks follow. */
let links: usize = 0;
/** The first address that no block has. */
let free: usize = 0;

/**
 * Puts the keys into chains at `spare`, by the digit that `scatter` describes, and writes where each chain ends to
 * `tails`. Returns the first address that it has not used.
 */
export function distribute<T>(
  lo: usize,
  hi: usize,
  spare: usize,
  least: T,
  shift: i32,
  bits: i32,
  tails: usize,
): usize {
  const size = sizeof<T>();
  const leasts = v128.splat<T>(least);
  const masks = i32x4.splat((1 << bits) - 1);
  const oddEnd = lo + ((hi - lo) & (4 * size - 1));
  links = (spare + BLOCK) & -BLOCK;
  free = (links + ((hi - lo) >> 6)) & -BLOCK;
  for (let slot = 0; slot < 4 << bits; slot += 4) store<usize>(slot, newBlock(0), COUNTS);

  for (let at = lo; at < oddEnd; at += size) {
    append<T>(i32x4.extract_lane(slotsAt<T>(at, leasts, shift, masks), 0), load<T>(at));
  }
  for (let at = oddEnd; at < hi; at += 4 * size) {
    const slots = slotsAt<T>(at, leasts, shift, masks);
    const a = load<T>(at);
    const b = load<T>(at, sizeof<T>());
    const c = load<T>(at, 2 * sizeof<T>());
    const d = load<T>(at, 3 * sizeof<T>());
    inline.always(append<T>(i32x4.extract_lane(slots, 0), a));
    inline.always(append<T>(i32x4.extract_lane(slots, 1), b));
    inline.always(append<T>(i32x4.extract_lane(slots, 2), c));
    inline.always(append<T>(i32x4.extract_lane(slots, 3), d));
  }
  memory.copy(tails, COUNTS, 4 << bits);
  return free;
}

function append<T>(slot: usize, key: T): void {
  const at = load<usize>(slot, COUNTS);
  const next = at + sizeof<T>();
  store<usize>(slot, next, COUNTS);
  store<T>(at, key);
  if (!(next & (BLOCK - 1))) store<usize>(slot, newBlock(next - BLOCK), COUNTS);
}

function newBlock(previous: usize): usize {
  const block = free;
  free += BLOCK;
  store<usize>(linkOf(block), previous);
  // Fetches its cache lines together.
  for (let at = block; at < free; at += 64) store<u32>(at, 0);
  return block;
}

function linkOf(block: usize): usize {
  return links + (((block - links) / BLOCK) << 2);
}

/** Copies the chain that ends at `tail` to `to`, and returns the address after it. */
export function collect(tail: usize, to: usize): usize {
  let block = tail & -BLOCK;
  memory.copy(to, block, tail - block);
  to += tail - block;
  // Unlike `memory.copy`, which is a call, this loop lets the processor fetch the next block early.
  for (block = load<usize>(linkOf(block)); block; block = load<usize>(linkOf(block))) {
    for (let at = block; at < block + BLOCK; at += 32, to += 32) {
      v128.store(to, v128.load(at));
      v128.store(to, v128.load(at, 16), 16);
    }
  }
  return to;
}
