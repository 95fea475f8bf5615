import { randomSource } from "./patterns.js";

export const typedKinds = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
] as const;

export type TypedKind = (typeof typedKinds)[number];
export type AnyTyped = InstanceType<TypedKind>;

/** The values, converted as `Kind` converts them. */
export function typedFrom(Kind: TypedKind, values: readonly number[]): AnyTyped {
  return new Kind((Kind.name.startsWith("Big") ? values.map(BigInt) : values) as never);
}

/** Random bits: the kind's whole range and, for floats, NaNs of both signs. */
export function randomBits(Kind: TypedKind, n: number, seed = 1): AnyTyped {
  const random = randomSource(seed);
  return new Kind(Uint8Array.from({ length: n * Kind.BYTES_PER_ELEMENT }, () => random() * 256).buffer);
}

/** The values at and beside the kind's limits. */
export function extremes(Kind: TypedKind, n: number, seed = 1): AnyTyped {
  const half = 2n ** BigInt(8 * Kind.BYTES_PER_ELEMENT - 1);
  const whole = [0n, 1n, -1n, -2n, half, half + 1n, half - 1n, half - 2n];
  const floats = [0, -0, NaN, Infinity, -Infinity, Number.MAX_VALUE, Number.MIN_VALUE, -1e-45, 3e38, -1];
  const values = Kind.name.startsWith("Big")
    ? whole
    : Kind.name.startsWith("Float")
      ? floats
      : whole.map(Number);
  const random = randomSource(seed);
  return new Kind(Array.from({ length: n }, () => values[Math.floor(random() * values.length)]) as never);
}
