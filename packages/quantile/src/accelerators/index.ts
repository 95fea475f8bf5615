// The door to the accelerator, which declines by returning `undefined` before it calls a key.
import type { Key } from "@x/core-kernels";
import {
  checkArrayLength,
  isPlainArray,
  isTyped,
  itself,
  keepGeneric,
  looksIntegral,
  plainView,
  type SelectRanks,
  snapshot,
  withDoubles,
} from "@x/core-kernels/internal";
import type { PlaceOf } from "../methods.js";
import { type Result, ranksOf, resultOf, type Shares } from "../places.js";
import { readValues as readIntegers } from "./read-values.js" with { copy: "integers" };
import { readValues as readSnapshot } from "./read-values.js" with { copy: "snapshot" };
import { readValues } from "./read-values.js";

/** Below this length, the plain selection takes microseconds, which no compiling earns back. */
const SIMD_LENGTH = 256;

type UseValues<R> = (doubles: Float64Array, count: number, select: SelectRanks) => R;

/** The same selection with SIMD. The result is in a box, since `undefined` is a result too. */
export function quantilesOf<T>(
  items: Iterable<T>,
  key: Key<T, unknown>,
  shares: Shares,
  method: PlaceOf,
): { result: Result } | undefined {
  return (items as T[]).length >= SIMD_LENGTH ? selectWithSimd(items, key, shares, method) : undefined;
}

function selectWithSimd<T>(
  items: Iterable<T>,
  key: Key<T, unknown>,
  shares: Shares,
  method: PlaceOf,
): { result: Result } {
  return withValues(items, key, (values, count, select) => {
    select(count, ranksOf(shares, count, method));
    return { result: resultOf(values, count, shares, method) };
  });
}

/** Lends `use` the keys of `items` that are not missing, as the first `count` of some doubles, and a SIMD selection. */
function withValues<T, R>(items: Iterable<T>, key: Key<T, unknown>, use: UseValues<R>): R {
  const lanes = key === itself && isTyped(items) ? plainView(items) : undefined;
  if (lanes && typeof lanes[0] === "number") {
    return withDoubles(lanes.length, (doubles, select) => {
      doubles.set(lanes as Float64Array);
      return use(doubles, doubles.includes(NaN) ? dropNaNs(doubles) : doubles.length, select);
    });
  }
  const useArray = (all: T[], read: typeof readValues): R =>
    withDoubles(all.length, (doubles, select) => use(doubles, read(all, key, doubles), select));
  if (key !== itself || !isPlainArray(items)) return useArray(snapshot(items), readSnapshot);
  // A snapshot would box each of the array's doubles.
  checkArrayLength(items.length);
  keepGeneric();
  return useArray(items, looksIntegral(items) ? readIntegers : readValues);
}

function dropNaNs(doubles: Float64Array): number {
  let count = 0;
  for (let i = 0; i < doubles.length; i++) if (!Number.isNaN(doubles[i])) doubles[count++] = doubles[i];
  return count;
}
