// The flags that src/simd.ts passes.
const WIDE = 1;
const FLOAT = 2;
const UNSIGNED = 4;
const DESCENDING = 8;
const STRICT = 16;

/** Bytes compared in one turn of the loop. */
const TURN: usize = 64;

/** Whether each element in the first `bytes`, at least one turn, is in order with the next. NaN never is. */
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
  const lower: usize = flags & DESCENDING ? sizeof<T>() : 0;
  const upper = sizeof<T>() - lower;
  let good = i32x4.splat(-1);
  // The first turn may overlap the second, so that the last one ends with the block.
  for (let at: usize = 0, next = bytes % TURN; at < bytes; at = next, next += TURN) {
    const a = at + lower;
    const b = at + upper;
    const turn =
      flags & STRICT
        ? all(
            v128.lt<T>(v128.load(a), v128.load(b)),
            v128.lt<T>(v128.load(a, 16), v128.load(b, 16)),
            v128.lt<T>(v128.load(a, 32), v128.load(b, 32)),
            v128.lt<T>(v128.load(a, 48), v128.load(b, 48)),
          )
        : all(
            v128.le<T>(v128.load(a), v128.load(b)),
            v128.le<T>(v128.load(a, 16), v128.load(b, 16)),
            v128.le<T>(v128.load(a, 32), v128.load(b, 32)),
            v128.le<T>(v128.load(a, 48), v128.load(b, 48)),
          );
    // One step per turn waits for the turn before, not four.
    good = v128.and(good, turn);
  }
  return i32x4.all_true(good);
}

function all(a: v128, b: v128, c: v128, d: v128): v128 {
  return v128.and(v128.and(a, b), v128.and(c, d));
}
