// Computes values from the elements of a chunk, in one walk.

import { checkArrayLength, checkFunction, MAX_GROWN_LENGTH } from "./errors.js";
import { type Rope, sizeOf, stackOf } from "./rope.js";
import { walk } from "./walk.js";

export type Callback<T, R = unknown> = (value: T, index: number) => R;

export function mapToArray<T, U>(source: Rope, f: Callback<T, U>): U[] {
  checkFunction("f", f);
  const results = new Array<U>(checkArrayLength(sizeOf(source)));
  walk<T>(stackOf(source), (value, i) => {
    results[i] = f(value, i);
  });
  return results;
}

export function filterToArray<T>(source: Rope, f: Callback<T>): T[] {
  checkFunction("f", f);
  const kept: T[] = [];
  walk<T>(stackOf(source), (value, i) => {
    if (f(value, i)) checkArrayLength(kept.push(value), MAX_GROWN_LENGTH);
  });
  return kept;
}

export function reduce<T, S>(source: Rope, f: (state: S, value: T, index: number) => S, initial: S): S {
  checkFunction("f", f);
  let state = initial;
  walk<T>(stackOf(source), (value, i) => {
    state = f(state, value, i);
  });
  return state;
}
