import { arrayOf, randomSource } from "@x/testkit/patterns";

export function randomArray<T>(n: number, seed: number, value: (random: () => number) => T): T[] {
  const random = randomSource(seed);
  return arrayOf(n, () => value(random));
}

export function int32s(n: number, seed: number): Int32Array {
  const random = randomSource(seed);
  return new Int32Array(n).map(() => int32(random));
}

export function float64s(n: number, seed: number): Float64Array {
  return float64sOf(n, seed, uniform);
}

export function float64sOf(n: number, seed: number, value: (random: () => number) => number): Float64Array {
  const random = randomSource(seed);
  return new Float64Array(n).map(() => value(random));
}

export function int32(random: () => number): number {
  return (random() * 2 ** 32) | 0;
}

export function uniform(random: () => number): number {
  return random();
}

/** Bell-shaped around zero, as the depths of a cloud of particles are. */
export function bell(random: () => number): number {
  return random() + random() + random() - 1.5;
}

/** By the Box-Muller transform, with σ = 2. */
export function logNormal(random: () => number): number {
  return Math.exp(2 * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()));
}

/** The values in `[start, end)`. Throws unless `v` is partitioned around them. */
export function arrangedRange(v: Float64Array | Int32Array, start: number, end: number): ArrayLike<number> {
  for (let i = 0; i < v.length; i++) {
    if (i < start ? v[i] > v[start] : i >= end && v[i] < v[end - 1])
      throw new Error(`not partitioned at ${i}`);
  }
  return v.subarray(start, end);
}
