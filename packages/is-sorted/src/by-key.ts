import type { Key, KeyOrder } from "@x/core-kernels";
import {
  type CheckedOrder,
  checkIterable,
  checkLevel,
  compareInOrder,
  isMissing,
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

export function prefixByKey<T>(
  items: Iterable<T>,
  key: Key<T, unknown>,
  options?: KeyCheckOrder<never>,
): Prefix {
  checkIterable(items);
  const { order } = checkLevel(key, options as KeyOrder<never>);
  order.compare &&= withNaN(order.compare);
  return sortedPrefix(items, key, partialOrder(order), checkStrict(options));
}
