// The order of a merge or a set operation, from each of the three forms of argument.

import type { Comparator, KeyOrder, Order } from "@x/core-kernels";
import {
  type CheckedLevel,
  type CheckedOrder,
  checkComparator,
  checkLevels,
  checkOrder,
  checkSortable,
  compareBy,
  compareInOrder,
  compareKeys,
  itself,
  type KeyFunction,
  keysAtLevels,
  numberSign,
} from "@x/core-kernels/internal";

export interface Ordering {
  key: KeyFunction;
  /** Throws if `key`, which is from the argument or the source that `origin` names, has no place in this order. */
  check(key: unknown, origin: string | number): void;
  compare(a: unknown, b: unknown): number;
  /** 1 or -1 where keys are in natural order, up or down; else `NaN`. */
  numberSign: number;
}

function checkKeyFrom(origin: string | number, key: unknown, order: CheckedOrder): void {
  if (typeof key === "number" || typeof key === "string" || key === null) return;
  checkSortable(key, order, typeof origin === "number" ? `sources[${origin}]` : origin);
}

function orderingOfLevel({ key, order }: CheckedLevel): Ordering {
  return {
    key,
    check: (value, origin) => checkKeyFrom(origin, value, order),
    compare: (a, b) => compareInOrder(a, b, order),
    numberSign: numberSign(order),
  };
}

export function naturalOrdering(order: Order | undefined): Ordering {
  return orderingOfLevel({ key: itself, order: checkOrder(order) });
}

export function comparatorOrdering(compare: unknown): Ordering {
  checkComparator(compare);
  return {
    key: itself,
    check() {},
    compare: (a, b) => compareBy(compare as Comparator<unknown>, a, b),
    numberSign: NaN,
  };
}

export function keyOrdering(keys: unknown, order: KeyOrder<never> | undefined): Ordering {
  const levels = checkLevels(keys, order);
  if (levels.length === 1) return orderingOfLevel(levels[0]);
  return {
    key: (item) => keysAtLevels(levels, item),
    check(values, origin) {
      for (let depth = 0; depth < levels.length; depth++)
        checkKeyFrom(origin, (values as unknown[])[depth], levels[depth].order);
    },
    compare: (a, b) => compareKeys(levels, a as unknown[], b as unknown[]),
    numberSign: NaN,
  };
}
