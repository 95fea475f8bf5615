import { COUNTS } from "./layout";

/**
 * One stable counting pass: copies [from, from + bytes) to `to`, ordered by `bits` bits of each key's
 * distance from `least`, starting at bit `shift`. Leaves the end address of each bucket at COUNTS.
 */
export function scatter<T>(from: usize, to: usize, bytes: usize, least: T, shift: i32, bits: i32): void {
  const size = sizeof<T>();
  const leasts = v128.splat<T>(least);
  const masks = i32x4.splat((1 << bits) - 1);
  const end = from + bytes;
  const oddEnd = from + (bytes & (4 * size - 1));
  for (let slot = 0; slot < 4 << bits; slot += 16) v128.store(slot, i32x4.splat(0), COUNTS);

  for (let at = from; at < oddEnd; at += size) {
    advance<T>(i32x4.extract_lane(slotsAt<T>(at, leasts, shift, masks), 0));
  }
  for (let at = oddEnd; at < end; at += 4 * size) {
    const slots = slotsAt<T>(at, leasts, shift, masks);
    advance<T>(i32x4.extract_lane(slots, 0));
    advance<T>(i32x4.extract_lane(slots, 1));
    advance<T>(i32x4.extract_lane(slots, 2));
    advance<T>(i32x4.extract_lane(slots, 3));
  }
  for (let slot = 0; slot < 4 << bits; slot += 4) {
    const count = load<usize>(slot, COUNTS);
    store<usize>(slot, to, COUNTS);
    to += count;
  }
  for (let at = from; at < oddEnd; at += size) {
    store<T>(advance<T>(i32x4.extract_lane(slotsAt<T>(at, leasts, shift, masks), 0)), load<T>(at));
  }
  for (let at = oddEnd; at < end; at += 4 * size) {
    // Loading four keys before the first store takes 30% off this loop.
    const slots = slotsAt<T>(at, leasts, shift, masks);
    const a = load<T>(at);
    const b = load<T>(at, sizeof<T>());
    const c = load<T>(at, 2 * sizeof<T>());
    const d = load<T>(at, 3 * sizeof<T>());
    store<T>(advance<T>(i32x4.extract_lane(slots, 0)), a);
    store<T>(advance<T>(i32x4.extract_lane(slots, 1)), b);
    store<T>(advance<T>(i32x4.extract_lane(slots, 2)), c);
    store<T>(advance<T>(i32x4.extract_lane(slots, 3)), d);
  }
}

/** The histogram offsets of the four keys from `at` on. */
export function slotsAt<T>(at: usize, leasts: v128, shift: i32, masks: v128): v128 {
  let digits = v128.sub<T>(v128.load(at), leasts);
  digits = sizeof<T>() === 8 ? i64x2.shr_u(digits, shift) : i32x4.shr_u(digits, shift);
  if (sizeof<T>() === 8) {
    digits = v128.shuffle<i32>(digits, i64x2.shr_u(i64x2.sub(v128.load(at, 16), leasts), shift), 0, 2, 4, 6);
  }
  return i32x4.shl(v128.and(digits, masks), 2);
}

/** Adds one element to the bytes counted at `slot`, and returns what was there. */
function advance<T>(slot: usize): usize {
  const before = load<usize>(slot, COUNTS);
  store<usize>(slot, before + sizeof<T>(), COUNTS);
  return before;
}
