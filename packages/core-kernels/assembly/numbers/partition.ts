// An in-place vector partition, after Bramas's AVX-512 quicksort and Google's vqsort.
import { ASIDE, SHUFFLES } from "./layout";

/** Bytes read between two choices of side. The choice is unpredictable, so it has to be rare. */
const BLOCK: usize = 256;

// Shuffle m moves the 32-bit lanes whose bit is set in m to the front. Comparing 64-bit lanes sets
// bits in pairs, so the same table serves both widths.
for (let mask = 0; mask < 16; mask++) {
  let to = SHUFFLES + mask * 16;
  for (let i = 0; i < 8; i++) {
    if (((mask | (~mask << 4)) >> i) & 1) {
      store<i32>(to, 0x03020100 + (i & 3) * 0x04040404);
      to += 4;
    }
  }
}

/** Moves the keys below `pivot` to the front of [lo, hi), and returns the address of the rest. */
export function partition<T>(lo: usize, hi: usize, pivot: T): usize {
  const pivots = v128.splat<T>(pivot);
  // Setting a block from each end aside leaves room to store whole vectors on both sides.
  const margin = min<usize>(BLOCK, ((hi - lo) >> 1) & ~15);
  memory.copy(ASIDE, lo, margin);
  memory.copy(ASIDE + margin, hi - margin, margin);
  let unreadLo = lo + margin;
  let unreadHi = hi - margin;
  let left = lo;
  let right = hi;

  for (let last = false; !last; ) {
    let from = unreadLo;
    let step: usize = 16;
    let bytes = BLOCK;
    if (unreadHi - unreadLo < BLOCK) {
      last = true;
      memory.copy(ASIDE + 2 * margin, unreadLo, unreadHi - unreadLo);
      from = ASIDE;
      bytes = right - left;
      // Odd elements go one by one, so that the last vector fills the gap exactly.
      for (; bytes & 15; bytes -= sizeof<T>()) {
        const key = load<T>(from);
        const advance = <usize>(key < pivot) * sizeof<T>();
        store<T>(left, key);
        store<T>(right - sizeof<T>(), key);
        left += advance;
        right += advance - sizeof<T>();
        from += sizeof<T>();
      }
    } else if (unreadLo - left <= right - unreadHi) {
      unreadLo += BLOCK;
    } else {
      from = unreadHi - 16;
      step = -16;
      unreadHi -= BLOCK;
    }
    for (; bytes; bytes -= 16) {
      const keys = v128.load(from);
      const below = i32x4.bitmask(v128.lt<T>(keys, pivots));
      const split = v128.swizzle(keys, v128.load(below << 4, SHUFFLES));
      const advance = (<usize>popcnt(below)) << 2;
      right -= 16;
      v128.store(left, split);
      v128.store(right, split);
      left += advance;
      right += advance;
      from += step;
    }
  }
  return left;
}
