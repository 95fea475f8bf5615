/** The address of the first key in (lo, hi) that is below its predecessor or, with `falling`, above it; else `hi`. */
export function endOfRun<T>(lo: usize, hi: usize, falling: bool): usize {
  const later = falling ? 0 : sizeof<T>();
  const earlier = sizeof<T>() - later;
  for (let at = lo; at < hi; at += 16) {
    const faults = i32x4.bitmask(v128.lt<T>(v128.load(at + later), v128.load(at + earlier)));
    if (faults) return min(hi, at + sizeof<T>() + (ctz(faults) << 2));
  }
  return hi;
}
