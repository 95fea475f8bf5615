// What a well-informed user would write, where no library does the job faster.
import timsort from "timsort";

/** The stable sorts by a comparator, in place. */
export function comparatorSorts<T>(compare: (a: T, b: T) => number): Record<string, (v: T[]) => T[]> {
  return {
    native: (v) => v.sort(compare),
    timsort(v) {
      timsort.sort(v, compare);
      return v;
    },
  };
}

/** The same, on a copy. */
export function copyingSorts<T>(compare: (a: T, b: T) => number): Record<string, (v: T[]) => T[]> {
  const { native, timsort } = comparatorSorts(compare);
  return { native: (v) => native(v.slice()), timsort: (v) => timsort(v.slice()) };
}

export function sortThrough(Kind: Int32ArrayConstructor | Float64ArrayConstructor, v: number[]): number[] {
  const sorted = new Kind(v).sort();
  for (let i = 0; i < v.length; i++) v[i] = sorted[i];
  return v;
}

export function countingSort(v: Uint8Array): Uint8Array {
  const counts = new Uint32Array(256);
  for (let i = 0; i < v.length; i++) counts[v[i]]++;
  for (let value = 0, at = 0; value < 256; at += counts[value++]) v.fill(value, at, at + counts[value]);
  return v;
}

/** Three stable passes of 11 bits, for floats without `NaN`. */
export function radixArgsort(v: Float32Array): Uint32Array {
  const bits = new Int32Array(v.buffer, v.byteOffset, v.length);
  let [keys, positions, nextKeys, nextPositions] = [0, 1, 2, 3].map(() => new Uint32Array(v.length));
  for (let i = 0; i < v.length; i++) {
    keys[i] = bits[i] ^ ((bits[i] >> 31) | (1 << 31));
    positions[i] = i;
  }
  for (let shift = 0; shift < 32; shift += 11) {
    const starts = new Uint32Array(2049);
    for (let i = 0; i < v.length; i++) starts[((keys[i] >>> shift) & 2047) + 1]++;
    for (let digit = 1; digit < 2048; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < v.length; i++) {
      const to = starts[(keys[i] >>> shift) & 2047]++;
      nextKeys[to] = keys[i];
      nextPositions[to] = positions[i];
    }
    [keys, positions, nextKeys, nextPositions] = [nextKeys, nextPositions, keys, positions];
  }
  return positions;
}

export function dedupLoop<T>(v: T[]): T[] {
  let kept = 1;
  for (let i = 1; i < v.length; i++) if (v[i] !== v[kept - 1]) v[kept++] = v[i];
  v.length = kept;
  return v;
}
