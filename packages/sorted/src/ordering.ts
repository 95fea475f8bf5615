// The order of a merge, from each of the three forms of argument.

import type { Comparator, KeyOrder, Order } from "@x/core-kernels";
import {
  type CheckedLevel,
  checkedAtFirstCall,
  checkFunction,
  checkLevels,
  checkNaturalOrder,
  checkResult,
  compareInOrder,
  compareKeys,
  itself,
  keysAtLevels,
  numberSign,
} from "@x/core-kernels/internal";

export interface Ordering {
  key(item: unknown, index: number): unknown;
  /** `NaN` counts as a tie. */
  compare(a: unknown, b: unknown): number;
  /** 1 or -1 where keys that are numbers are in natural order, up or down; else `NaN`. */
  numberSign: number;
}

function orderingOfLevel({ key, order }: CheckedLevel): Ordering {
  return { key, compare: (a, b) => compareInOrder(a, b, order), numberSign: numberSign(order) };
}

export function naturalOrdering(order: Order | undefined): Ordering {
  return orderingOfLevel({ key: itself, order: checkNaturalOrder(order) });
}

export function comparatorOrdering(comparator: unknown): Ordering {
  checkFunction("compare", comparator);
  const compare = checkedAtFirstCall(comparator as Comparator<unknown>);
  return { key: itself, compare: (a, b) => checkResult(compare(a, b)), numberSign: NaN };
}

export function keyOrdering(keys: unknown, order: KeyOrder<never> | undefined): Ordering {
  const levels = checkLevels(keys, order);
  if (levels.length === 1) return orderingOfLevel(levels[0]);
  return {
    key: (item, index) => keysAtLevels(levels, item, index),
    compare: (a, b) => compareKeys(levels, a as unknown[], b as unknown[]),
    numberSign: NaN,
  };
}
