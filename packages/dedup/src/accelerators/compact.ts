// Each copies the values that differ from the one before them to `out`, and counts them; -1 on meeting a value
// that it cannot take. None branches on the repeats, which no processor could predict.
// Unlike `v[i]`, `v.at(i)` never converts a caller's array, and V8 inlines it for up to four kinds of them.

/** For an even number of 32-bit integers; two a turn take a seventh off a dedup. */
export function compactIntegers(
  v: unknown[],
  from: number,
  to: number,
  out: unknown[],
  last: number,
): number {
  let count = 0;
  // `| 0` and `>>> 0` keep the loop out of floating point, which would double its time.
  for (let i = from | 0, previous = last | 0; i < to; i = (i + 2) | 0) {
    const a = v.at(i >>> 0);
    const b = v.at((i + 1) >>> 0);
    if (typeof a !== "number" || typeof b !== "number" || !Object.is(a | 0, +a) || !Object.is(b | 0, +b))
      return -1;
    out[count] = a | 0;
    count = (count + +((a | 0) !== previous)) | 0;
    out[count] = previous = b | 0;
    count = (count + +((a | 0) !== previous)) | 0;
  }
  return count;
}

/** For numbers and strings, which tie only if they are identical; but not for `NaN`. */
export function compactValues(v: unknown[], from: number, to: number, out: unknown[], last: unknown): number {
  let count = 0;
  for (let i = from, previous = last; i < to; i++) {
    const value = v.at(i >>> 0);
    if (typeof value !== "string" && (typeof value !== "number" || Number.isNaN(value))) return -1;
    out[count] = value;
    count += +(value !== previous);
    previous = value;
  }
  return count;
}

/** For a private copy of part of a typed array, which is its own `out`. It takes any number. */
export function compactLanes(lanes: Float64Array, last: number): number {
  let count = 0;
  for (let i = 0, previous = last; i < lanes.length; i++) {
    const value = lanes[i];
    lanes[count] = value;
    count += Number.isNaN(value) ? +!Number.isNaN(previous) : +(value !== previous);
    previous = value;
  }
  return count;
}
