function lesser<T>(a: v128, b: v128): v128 {
  return sizeof<T>() === 4 ? i32x4.min_s(a, b) : f64x2.pmin(a, b);
}
function greater<T>(a: v128, b: v128): v128 {
  return sizeof<T>() === 4 ? i32x4.max_s(a, b) : f64x2.pmax(a, b);
}
function shiftIn<T>(before: v128, x: v128): v128 {
  return sizeof<T>() === 4 ? v128.shuffle<i32>(before, x, 3, 4, 5, 6) : v128.shuffle<i64>(before, x, 1, 2);
}
export function smooth<T>(from: usize, to: usize, bytes: usize, least: T): void {
  const unit = <T>((<u64>1) << (sizeof<T>() * 8 - 3));
  const offset = v128.splat<T>(least - unit);
  const end = from + bytes + 8 * sizeof<T>();
  for (let at = from + bytes; at < end + 32; at += 16) v128.store(at, v128.splat<T>(least + unit));
  let carry0 = i32x4.splat(0);
  let carry1 = carry0;
  let carry2 = carry0;
  let carry3 = carry0;
  let carry4 = carry0;
  let carry5 = carry0;
  let carry6 = carry0;
  let carry7 = carry0;
  for (let at = from; at < end; at += 32) {
    const a = v128.sub<T>(v128.load(at), offset);
    const b = v128.sub<T>(v128.load(at, 16), offset);
    let evens = sizeof<T>() === 4 ? v128.shuffle<i32>(a, b, 0, 2, 4, 6) : v128.shuffle<i64>(a, b, 0, 2);
    let odds = sizeof<T>() === 4 ? v128.shuffle<i32>(a, b, 1, 3, 5, 7) : v128.shuffle<i64>(a, b, 1, 3);
    let shifted: v128;
    shifted = shiftIn<T>(carry0, odds);
    carry0 = odds;
    odds = greater<T>(shifted, evens);
    evens = lesser<T>(shifted, evens);
    shifted = shiftIn<T>(carry1, odds);
    carry1 = odds;
    odds = greater<T>(shifted, evens);
    evens = lesser<T>(shifted, evens);
    shifted = shiftIn<T>(carry2, odds);
    carry2 = odds;
    odds = greater<T>(shifted, evens);
    evens = lesser<T>(shifted, evens);
    shifted = shiftIn<T>(carry3, odds);
    carry3 = odds;
    odds = greater<T>(shifted, evens);
    evens = lesser<T>(shifted, evens);
    shifted = shiftIn<T>(carry4, odds);
    carry4 = odds;
    odds = greater<T>(shifted, evens);
    evens = lesser<T>(shifted, evens);
    shifted = shiftIn<T>(carry5, odds);
    carry5 = odds;
    odds = greater<T>(shifted, evens);
    evens = lesser<T>(shifted, evens);
    shifted = shiftIn<T>(carry6, odds);
    carry6 = odds;
    odds = greater<T>(shifted, evens);
    evens = lesser<T>(shifted, evens);
    shifted = shiftIn<T>(carry7, odds);
    carry7 = odds;
    odds = greater<T>(shifted, evens);
    evens = lesser<T>(shifted, evens);
    evens = v128.add<T>(evens, offset);
    odds = v128.add<T>(odds, offset);
    v128.store(
      at,
      sizeof<T>() === 4 ? v128.shuffle<i32>(evens, odds, 0, 4, 1, 5) : v128.shuffle<i64>(evens, odds, 0, 2),
    );
    v128.store(
      at,
      sizeof<T>() === 4 ? v128.shuffle<i32>(evens, odds, 2, 6, 3, 7) : v128.shuffle<i64>(evens, odds, 1, 3),
      16,
    );
  }
  memory.copy(to, from + 8 * sizeof<T>(), bytes);
}
