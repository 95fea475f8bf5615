// The entry point to the accelerator, which declines by returning `undefined` before it calls a key.

import type { Slice } from "@x/core-kernels";
import {
  checkArrayLength,
  checkSlice,
  isTyped,
  itself,
  type KeyFunction,
  snapshotAll,
  withDoubles,
} from "@x/core-kernels/internal";
import type { PlaceOf } from "../methods.js";
import { type Result, ranksOf, resultOf, type Shares } from "../places.js";
import { selectRanks } from "../select-ranks.js";
import { isPlainArray } from "../values.js";
import { readValues as readSnapshot } from "./read-values.js" with { copy: "snapshot" };
import { readValues } from "./read-values.js";

/** Below this length, the plain selection takes microseconds, which does not pay for compiling. */
const SIMD_LENGTH = 256;

/** The same selection with SIMD. The result is in a box, since `undefined` is a result too. */
export function quantilesOf(
  items: Iterable<unknown>,
  key: KeyFunction,
  shares: Shares,
  method: PlaceOf,
): { result: Result } | undefined {
  if (!isTyped(items) && !isPlainArray(items)) return undefined;
  const v = checkSlice(items);
  if (v.length < SIMD_LENGTH) return undefined;
  if (!isTyped(v)) checkArrayLength(v.length);
  return withDoubles(v.length, ({ doubles, begin, arrange, finish }) => {
    const count = loadValues(v, key, doubles);
    begin(count);
    selectRanks(doubles, 0, count, ranksOf(shares, count, method), (_doubles, lo, hi, start, end) =>
      arrange(lo, hi, start, end),
    );
    finish();
    return { result: resultOf(doubles, count, shares, method) };
  });
}

/** Writes the keys that are not missing to `doubles`, and returns their count. */
function loadValues(v: Slice, key: KeyFunction, doubles: Float64Array): number {
  if (key === itself && isTyped(v) && typeof v[0] === "number") {
    doubles.set(v as Float64Array);
    return doubles.includes(NaN) ? dropNaNs(doubles) : doubles.length;
  }
  if (key !== itself || isTyped(v)) return readSnapshot(snapshotAll<unknown>(v), key, doubles);
  // A snapshot would box each of the array's doubles.
  return readValues(v as unknown[], key, doubles);
}

function dropNaNs(doubles: Float64Array): number {
  let count = 0;
  for (let i = 0; i < doubles.length; i++) if (!Number.isNaN(doubles[i])) doubles[count++] = doubles[i];
  return count;
}
