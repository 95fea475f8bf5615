import type { Slice } from "@x/core-kernels";
import { isTyped, plainView } from "@x/core-kernels/internal";

/** Searches that advance in step. Their cache misses overlap, since none has a branch that waits for memory. */
const GROUP = 64;

/** The elements as doubles, without a copy if they are; `undefined` unless all are numbers. */
export function asDoubles(v: Slice): Float64Array | undefined {
  if (isTyped(v)) {
    const numbers = plainView(v);
    if (numbers instanceof Float64Array) return numbers;
    return typeof numbers[0] === "number" ? new Float64Array(numbers as Float32Array) : undefined;
  }
  const array = v as unknown[];
  if (typeof array[0] !== "number") return undefined;
  const doubles = new Float64Array(array.length);
  for (let i = 0; i < doubles.length; i++) {
    const value = array[i];
    if (typeof value !== "number") return undefined;
    doubles[i] = value;
  }
  return doubles;
}

/** Fills `bounds` for a non-empty `v`, whose numbers times `sign` rise, with `NaN` last. No target is `NaN`. */
export function searchTogether(
  v: Float64Array,
  targets: Float64Array,
  sign: number,
  pastTies: boolean,
  bounds: Uint32Array,
): void {
  for (let from = 0; from < targets.length; from += GROUP) {
    const to = Math.min(from + GROUP, targets.length);
    // Each bound lies from `bounds[i]` to `length` after it.
    for (let length = v.length; length > 0; length >>= 1) {
      const step = length - (length >> 1);
      for (let i = from; i < to; i++) {
        const value = sign * v[bounds[i] + step - 1];
        const target = sign * targets[i];
        bounds[i] += step & -(pastTies ? +(value <= target) : +(value < target));
      }
    }
  }
}
