import type { Key } from "@x/core-kernels";
import {
  checkArrayLength,
  isMissing,
  isPlainArray,
  isTyped,
  itself,
  plainView,
  reject,
  type SelectRanks,
  snapshot,
  withDoubles,
} from "@x/core-kernels/internal";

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
  // A snapshot would box each of an array's doubles.
  const all = key === itself && isPlainArray(items) ? items : snapshot(items);
  checkArrayLength(all.length);
  return withDoubles(all.length, (doubles, select) => use(doubles, readValues(all, key, doubles), select));
}

function dropNaNs(doubles: Float64Array): number {
  let count = 0;
  for (let i = 0; i < doubles.length; i++) if (!Number.isNaN(doubles[i])) doubles[count++] = doubles[i];
  return count;
}

/** Unlike `items[i]`, `at` never converts a caller's array. */
function readValues<T>(items: T[], key: Key<T, unknown>, doubles: Float64Array): number {
  let count = 0;
  for (let i = 0; i < doubles.length; i++) {
    const value = key === itself ? items.at(i) : key(items.at(i) as T, i);
    if (typeof value === "number" && !Number.isNaN(value)) doubles[count++] = value;
    else if (typeof value === "bigint") doubles[count++] = Number(value);
    else if (!isMissing(value)) reject(`the value at ${i}`, "a number, a bigint or missing", value);
  }
  return count;
}
