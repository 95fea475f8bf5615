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
import { readValues as readIntegers } from "./read-values.js" with { copy: "integers" };
import { readValues as readSnapshot } from "./read-values.js" with { copy: "snapshot" };
import { readValues } from "./read-values.js";

type UseValues<R> = (doubles: Float64Array, count: number, select: SelectRanks) => R;

/** Lends `use` the keys of `items` that are not missing, as the first `count` of some private doubles. */
export function withValues<T, R>(items: Iterable<T>, key: Key<T, unknown>, use: UseValues<R>): R {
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
