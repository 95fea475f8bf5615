// The flags that src/accelerators/simd.ts passes.
const WIDE = 1;
const FLOAT = 2;
const UNSIGNED = 4;
const DESCENDING = 8;
const STRICT = 16;

/** Bytes compared in one turn of the loop. */
const TURN: usize = 64;

/** Whether each element in the first `bytes`, one or more whole turns, is in order with the next. NaN never is. */
export function inOrder(flags: i32, bytes: usize): bool {
  if (flags & FLOAT) return flags & WIDE ? inOrderAs<f64>(flags, bytes) : inOrderAs<f32>(flags, bytes);
  if (flags & UNSIGNED) {
    // With its top bit inverted, an unsigned integer orders as a signed one.
    const topBits = i64x2.splat(flags & WIDE ? i64.MIN_VALUE : 0x8000000080000000);
    for (let at: usize = 0; at <= bytes; at += 16) v128.store(at, v128.xor(v128.load(at), topBits));
  }
  return flags & WIDE ? inOrderAs<i64>(flags, bytes) : inOrderAs<i32>(flags, bytes);
}

function inOrderAs<T>(flags: i32, bytes: usize): bool {
  // Integers have no `<=` in one instruction, so there the pairs that are out of order are counted instead.
  const countsFaults = isInteger<T>() && (flags & STRICT) === 0;
  const lower: usize = !!(flags & DESCENDING) !== countsFaults ? sizeof<T>() : 0;
  const upper = sizeof<T>() - lower;
  // A comparison that holds is -1, and a turn has four for each lane.
  const expected = i32x4.splat(countsFaults ? 0 : -4);
  let faults = i32x4.splat(0);
  let at: usize = 0;
  do {
    const a = at + lower;
    const b = at + upper;
    const turn =
      isInteger<T>() || flags & STRICT
        ? sum(
            v128.lt<T>(v128.load(a), v128.load(b)),
            v128.lt<T>(v128.load(a, 16), v128.load(b, 16)),
            v128.lt<T>(v128.load(a, 32), v128.load(b, 32)),
            v128.lt<T>(v128.load(a, 48), v128.load(b, 48)),
          )
        : sum(
            v128.le<T>(v128.load(a), v128.load(b)),
            v128.le<T>(v128.load(a, 16), v128.load(b, 16)),
            v128.le<T>(v128.load(a, 32), v128.load(b, 32)),
            v128.le<T>(v128.load(a, 48), v128.load(b, 48)),
          );
    // One step per turn waits for the turn before, not four.
    faults = v128.or(faults, v128.xor(turn, expected));
    at += TURN;
  } while (at < bytes);
  return !v128.any_true(faults);
}

function sum(a: v128, b: v128, c: v128, d: v128): v128 {
  return i32x4.add(i32x4.add(a, b), i32x4.add(c, d));
}
