import type { Comparator, Key, KeyOrder } from "@x/core-kernels";
import {
  type CheckedOrder,
  checkIterable,
  checkLevels,
  compareByLevels,
  iteratesAsArray,
  keysOf,
  type Level,
} from "@x/core-kernels/internal";
import { ask } from "./by-comparator.js";
import { checkStrict, comparePartially, isInOrder, type Prefix, prefixOfStream } from "./prefix.js";
import type { KeyCheckOrder } from "./types.js";

export function prefixByKey<T>(items: Iterable<T>, keys: unknown, options?: KeyCheckOrder<never>): Prefix {
  checkIterable(items);
  const levels = checkLevels(keys, options as KeyOrder<never>, withNaN);
  const strict = checkStrict(options);
  if (levels.length === 1) return prefixByLevel(items, levels[0].key, levels[0].order, strict);
  // Several keys act as one.
  const compare = (a: unknown, b: unknown): number =>
    compareByLevels(levels, a as unknown[], b as unknown[], compareAt);
  return prefixByLevel(
    items,
    (item, i) => keysOf(levels, item, i),
    { descending: false, missing: "last", compare },
    strict,
  );
}

/** An array is walked by index, and two numbers that are in order need no call. */
function prefixByLevel<T>(
  items: Iterable<T>,
  key: Key<T, unknown>,
  order: CheckedOrder,
  strict: boolean,
): Prefix {
  if (order.compare || !iteratesAsArray(items)) return prefixOfStream(items, key, order, strict);
  const sign = order.descending ? -1 : 1;
  let a: unknown;
  for (let i = 0; i < items.length; i++) {
    const b = key(items[i], i);
    const isPlain = typeof a === "number" && typeof b === "number" && isInOrder(sign * (a - b), strict);
    if (!isPlain && i && !isInOrder(comparePartially(a, b, order), strict)) return [i, false];
    a = b;
  }
  return [items.length, true];
}

function withNaN(compare: Comparator<unknown>): Comparator<unknown> {
  return (a, b) => ask(a, b, compare);
}

function compareAt({ order }: Level, a: unknown[], b: unknown[], depth: number): number {
  return comparePartially(a[depth], b[depth], order);
}
