// Odd-even transposition, for keys that are within a few places of where they belong. It has no branch on the keys.

/** `ROUNDS` rounds put every group of up to so many neighbours in order. */
const ROUNDS: usize = 6;

/**
 * Copies [from, from + bytes) to `to`, in the order that `ROUNDS` rounds leave. It spoils the source and 128 bytes after
 * it. All keys must lie above `least` by less than an eighth of their type's range.
 */
export function transpose<T>(from: usize, to: usize, bytes: usize, least: T): void {
  // Keys are moved to just above an eighth. There, 64-bit ones order as doubles do, for which SIMD has a minimum.
  const eighth = <T>((<u64>1) << (sizeof<T>() * 8 - 3));
  const offset = v128.splat<T>(least - eighth);
  const end = from + bytes + ROUNDS * sizeof<T>();
  for (let at = from + bytes; at < end + 32; at += 16) v128.store(at, v128.splat<T>(least + eighth));

  // Each round pairs a key with its other neighbour, which delays the output by one key. The carries are written out,
  // so that they stay in registers.
  let carry1 = i32x4.splat(0);
  let carry2 = carry1;
  let carry3 = carry1;
  let carry4 = carry1;
  let carry5 = carry1;
  let carry6 = carry1;
  for (let at = from; at < end; at += 32) {
    const a = v128.sub<T>(v128.load(at), offset);
    const b = v128.sub<T>(v128.load(at, 16), offset);
    let evens = sizeof<T>() === 4 ? v128.shuffle<i32>(a, b, 0, 2, 4, 6) : v128.shuffle<i64>(a, b, 0, 2);
    let odds = sizeof<T>() === 4 ? v128.shuffle<i32>(a, b, 1, 3, 5, 7) : v128.shuffle<i64>(a, b, 1, 3);

    let before = shiftIn<T>(carry1, odds);
    carry1 = odds;
    odds = greater<T>(before, evens);
    evens = lesser<T>(before, evens);

    before = shiftIn<T>(carry2, odds);
    carry2 = odds;
    odds = greater<T>(before, evens);
    evens = lesser<T>(before, evens);

    before = shiftIn<T>(carry3, odds);
    carry3 = odds;
    odds = greater<T>(before, evens);
    evens = lesser<T>(before, evens);

    before = shiftIn<T>(carry4, odds);
    carry4 = odds;
    odds = greater<T>(before, evens);
    evens = lesser<T>(before, evens);

    before = shiftIn<T>(carry5, odds);
    carry5 = odds;
    odds = greater<T>(before, evens);
    evens = lesser<T>(before, evens);

    before = shiftIn<T>(carry6, odds);
    carry6 = odds;
    odds = greater<T>(before, evens);
    evens = lesser<T>(before, evens);

    interleave<T>(at, v128.add<T>(evens, offset), v128.add<T>(odds, offset));
  }
  memory.copy(to, from + ROUNDS * sizeof<T>(), bytes);
}

function lesser<T>(a: v128, b: v128): v128 {
  return sizeof<T>() === 4 ? i32x4.min_s(a, b) : f64x2.pmin(a, b);
}

function greater<T>(a: v128, b: v128): v128 {
  return sizeof<T>() === 4 ? i32x4.max_s(a, b) : f64x2.pmax(a, b);
}

/** The last lane of `previous`, and then all but the last of `keys`. */
function shiftIn<T>(previous: v128, keys: v128): v128 {
  return sizeof<T>() === 4
    ? v128.shuffle<i32>(previous, keys, 3, 4, 5, 6)
    : v128.shuffle<i64>(previous, keys, 1, 2);
}

function interleave<T>(at: usize, a: v128, b: v128): void {
  v128.store(at, sizeof<T>() === 4 ? v128.shuffle<i32>(a, b, 0, 4, 1, 5) : v128.shuffle<i64>(a, b, 0, 2));
  v128.store(at, sizeof<T>() === 4 ? v128.shuffle<i32>(a, b, 2, 6, 3, 7) : v128.shuffle<i64>(a, b, 1, 3), 16);
}
