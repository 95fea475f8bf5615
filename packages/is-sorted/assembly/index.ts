// The flags that src/simd.ts passes.
const WIDE = 1;
const FLOAT = 2;
const UNSIGNED = 4;
const DESCENDING = 8;
const STRICT = 16;

/** Whether each element in the first `bytes`, at least 32, is in order with the next. NaN never is. */
export function inOrder(flags: i32, bytes: usize): bool {
  if (flags & FLOAT) return flags & WIDE ? inOrderAs<f64>(flags, bytes) : inOrderAs<f32>(flags, bytes);
  return flags & WIDE ? inOrderAs<i64>(flags, bytes) : inOrderAs<i32>(flags, bytes);
}

function inOrderAs<T>(flags: i32, bytes: usize): bool {
  const lower: usize = flags & DESCENDING ? sizeof<T>() : 0;
  const upper = sizeof<T>() - lower;
  if (!isFloat<T>() && flags & UNSIGNED) {
    // With its top bit inverted, an unsigned integer orders as a signed one.
    const topBits = sizeof<T>() === 8 ? i64x2.splat(i64.MIN_VALUE) : i32x4.splat(i32.MIN_VALUE);
    for (let at: usize = 0; at <= bytes; at += 16) v128.store(at, v128.xor(v128.load(at), topBits));
  }
  let good = i32x4.splat(-1);
  for (let next: usize = 0; next < bytes; next += 32) {
    // The last turn overlaps the one before, so that it ends with the block.
    const at = min(next, bytes - 32);
    const a = v128.load(at + lower);
    const b = v128.load(at + upper);
    const c = v128.load(at + lower, 16);
    const d = v128.load(at + upper, 16);
    good = v128.and(
      good,
      flags & STRICT
        ? v128.and(v128.lt<T>(a, b), v128.lt<T>(c, d))
        : v128.and(v128.le<T>(a, b), v128.le<T>(c, d)),
    );
  }
  return i32x4.all_true(good);
}
