import type { Comparator, KeyOrder } from "@x/core-kernels";
import {
  type CheckedLevel,
  checkIterable,
  checkLevels,
  compareByLevels,
  iteratesAsArray,
  keysAtLevels,
  numberSign,
} from "@x/core-kernels/internal";
import { checkStrict, comparePartially, isInOrder, type Prefix, prefixOfStream } from "./prefix.js";
import type { KeyCheckOrder } from "./types.js";

export function prefixByKey<T>(items: Iterable<T>, keys: unknown, options?: KeyCheckOrder<never>): Prefix {
  checkIterable(items);
  const levels = checkLevels(keys, options as KeyOrder<never>, withNaN);
  const strict = checkStrict(options);
  const { key, order } = levels.length > 1 ? asOneLevel(levels) : levels[0];
  if (order.compare || !iteratesAsArray(items)) return prefixOfStream(items, key, order, strict);
  // Two numbers that are in order need no call.
  const sign = numberSign(order);
  let a: unknown;
  for (let i = 0; i < items.length; i++) {
    const b = key(items[i], i);
    const isPlain = typeof a === "number" && typeof b === "number" && isInOrder(sign * (a - b), strict);
    if (!isPlain && i && !isInOrder(comparePartially(a, b, order), strict)) return [i, false];
    a = b;
  }
  return [items.length, true];
}

function asOneLevel(levels: CheckedLevel[]): CheckedLevel {
  const compare = (a: unknown, b: unknown): number =>
    compareByLevels(levels, a as unknown[], b as unknown[], compareAt);
  return {
    key: (item, i) => keysAtLevels(levels, item, i),
    order: { descending: false, missing: undefined, compare },
  };
}

function withNaN(compare: Comparator<unknown>): Comparator<unknown> {
  return (a, b) => {
    const result = compare(a, b);
    return result === undefined ? NaN : result;
  };
}

function compareAt({ order }: CheckedLevel, a: unknown[], b: unknown[], depth: number): number {
  return comparePartially(a[depth], b[depth], order);
}
