// The order of a merge, from each of the three forms of argument.
import type { Comparator, KeyOrder, Order } from "@x/core-kernels";
import {
  checkedAtFirstCall,
  checkFunction,
  checkLevels,
  checkNaturalOrder,
  checkResult,
  compareInOrder,
  compareKeys,
  itself,
  keysOf,
  type Level,
} from "@x/core-kernels/internal";

export interface Rule {
  key(item: unknown, index: number): unknown;
  /** `NaN` counts as a tie. */
  compare(a: unknown, b: unknown): number;
  /** 1 or -1 where keys that are numbers are in natural order, up or down; else `NaN`. */
  numberSign: number;
}

function ruleOfLevel({ key, order }: Level): Rule {
  const numberSign = order.compare ? NaN : order.descending ? -1 : 1;
  return { key, compare: (a, b) => compareInOrder(a, b, order), numberSign };
}

export function naturalRule(order: Order | undefined): Rule {
  return ruleOfLevel({ key: itself, order: checkNaturalOrder(order) });
}

export function comparatorRule(comparator: unknown): Rule {
  checkFunction("compare", comparator);
  const compare = checkedAtFirstCall(comparator as Comparator<unknown>);
  return { key: itself, compare: (a, b) => checkResult(compare(a, b)), numberSign: NaN };
}

export function keyRule(keys: unknown, order: KeyOrder<never> | undefined): Rule {
  const levels = checkLevels(keys, order);
  if (levels.length === 1) return ruleOfLevel(levels[0]);
  return {
    key: (item, index) => keysOf(levels, item, index),
    compare: (a, b) => compareKeys(levels, a as unknown[], b as unknown[]),
    numberSign: NaN,
  };
}
