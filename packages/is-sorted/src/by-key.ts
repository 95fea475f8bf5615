import type { KeyOrder } from "@x/core-kernels";
import {
  type CheckedLevel,
  checkIterable,
  checkLevels,
  iteratesAsArray,
  keysAtLevels,
  numberSign,
} from "@x/core-kernels/internal";
import { checkStrict, comparePartially, isInOrder, type Prefix, prefixOfStream } from "./prefix.js";
import type { KeyCheckOrder } from "./types.js";

export function prefixByKey<T>(items: Iterable<T>, keys: unknown, options?: KeyCheckOrder<never>): Prefix {
  checkIterable(items);
  const levels = checkLevels(keys, options as KeyOrder<never>, [
    "descending",
    "missing",
    "compare",
    "strict",
  ]);
  const strict = checkStrict(options);
  if (levels.length > 1)
    return prefixOfStream(
      items,
      (item) => keysAtLevels(levels, item),
      (a, b) => compareLevelsPartially(levels, a, b),
      strict,
    );
  const { key, order } = levels[0];
  if (order.compare || !iteratesAsArray(items))
    return prefixOfStream(items, key, (a, b) => comparePartially(a, b, order), strict);
  // Two numbers that are in order need no call.
  const sign = numberSign(order);
  let a: unknown;
  for (let i = 0; i < items.length; i++) {
    const b = key(items[i]);
    const isPlain = typeof a === "number" && typeof b === "number" && isInOrder(sign * (a - b), strict);
    if (!isPlain && i && !isInOrder(comparePartially(a, b, order), strict)) return [i, false];
    a = b;
  }
  return [items.length, true];
}

function compareLevelsPartially(levels: CheckedLevel[], a: unknown[], b: unknown[]): number {
  let result = 0;
  for (let depth = 0; result === 0 && depth < levels.length; depth++)
    result = comparePartially(a[depth], b[depth], levels[depth].order);
  return result;
}
