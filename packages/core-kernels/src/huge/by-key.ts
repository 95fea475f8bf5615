// Key sorts of arrays so long that new memory for a snapshot costs as much as all the rest, on presorted input.
import { keepGeneric, read } from "../arrays/generic-access.js";
import { snapshot } from "../arrays/snapshot.js";
import { applyOrder, sortItems, takePositions } from "../by-key.js";
import { type Column, isBefore, type Level } from "../columns/column.js";
import { permute } from "../columns/permute.js";
import { readColumn } from "../columns/read-columns.js";
import { firstRun } from "../columns/runs.js";
import { sortedOrder } from "../columns/sort-positions.js";
import { permuteInPlace } from "./permute-in-place.js";

/** Here a snapshot takes 8 MiB. Shorter arrays always get one, as in the native sort. */
export const HUGE_LENGTH: number = 1 << 20;
/** So many keys are in one run by chance hardly ever. */
const HEAD_LENGTH = 16;
/** Enough elements to see any general reordering, and too few to take time. */
const WATCHED = 1024;

/**
 * Sorts `v` stably and returns true, with a snapshot only if its first keys are out of order. Writes nothing and
 * returns false if `v` may hold unboxed numbers, or if the key is seen to have moved what it had been given.
 */
export function sortHuge(v: unknown[], level: Level): boolean {
  keepGeneric();
  const first = read(v, 0);
  // `undefined` may be a hole among numbers.
  if (typeof first === "number" || first === undefined) return false;
  const isUnchanged = watch(v, HEAD_LENGTH, 1);
  const head = readColumn(v, level, HEAD_LENGTH);
  if (!isUnchanged()) return false;
  if (Math.abs(firstRun(head, isBefore, HEAD_LENGTH)) === HEAD_LENGTH) return sortPresorted(v, level, head);
  sortItems(v, snapshot(v), [level], head);
  return true;
}

/** Reads the keys from `v` itself. One run is then never copied, and a few runs only in part. */
function sortPresorted(v: unknown[], level: Level, head: Column): boolean {
  const isUnchanged = watch(v, WATCHED, Math.floor(v.length / WATCHED));
  const order = sortedOrder(v, [level], takePositions, head);
  if (!isUnchanged()) return false;
  applyOrder(v, v, order, (_v, _items, positions) => {
    if (!permuteInPlace(v, positions)) permute(v, snapshot(v), positions);
  });
  return true;
}

/** A test of whether `v` still has its length, and the same `count` elements at every `stride`. */
function watch(v: unknown[], count: number, stride: number): () => boolean {
  const { length } = v;
  const sample = Array.from({ length: count }, (_, i) => read(v, i * stride));
  return () => v.length === length && sample.every((item, i) => Object.is(item, read(v, i * stride)));
}
