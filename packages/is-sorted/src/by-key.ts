import type { KeyOrder } from "@x/core-kernels";
import {
  type CheckedOrder,
  checkIterable,
  checkLevels,
  compareInOrder,
  isMissing,
  keysOf,
} from "@x/core-kernels/internal";
import { withNaN } from "./by-comparator.js";
import { checkStrict, type Prefix, sortedPrefix } from "./prefix.js";
import type { KeyCheckOrder } from "./types.js";

/** Compares keys in `order`; `NaN` beside a missing one, unless `order` says where those belong. */
export function partialOrder(order: CheckedOrder): (a: unknown, b: unknown) => number {
  const sign = order.descending ? -1 : 1;
  return (a, b) => {
    if (typeof a === "number" && typeof b === "number" && !order.compare && !Number.isNaN(a - b))
      return sign * (a - b);
    const result = compareInOrder(a, b, order);
    return !order.missing && (isMissing(a) || isMissing(b)) ? NaN : result;
  };
}

export function prefixByKey<T>(items: Iterable<T>, keys: unknown, options?: KeyCheckOrder<never>): Prefix {
  checkIterable(items);
  const levels = checkLevels(keys, options as KeyOrder<never>, withNaN);
  const strict = checkStrict(options);
  const compares = levels.map(({ order }) => partialOrder(order));
  if (levels.length === 1) return sortedPrefix(items, levels[0].key, compares[0], strict);

  const inTurn = (a: unknown[], b: unknown[]): number => {
    let result = 0;
    for (let depth = 0; result === 0 && depth < levels.length; depth++)
      result = compares[depth](a[depth], b[depth]);
    return result;
  };
  return sortedPrefix(items, (item, i) => keysOf(levels, item, i), inTurn, strict);
}
