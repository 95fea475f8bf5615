import type { KeyOrder } from "@x/core-kernels";
import {
  type CheckedOrder,
  checkIterable,
  checkKey,
  checkLevels,
  DEFAULT_KEY_ORDER,
  iteratesAsArray,
  type KeyFunction,
  numberInOrder,
  numberSign,
} from "@x/core-kernels/internal";
import { checkStrict, isPairInOrder, type Prefix, prefixByLevels } from "./prefix.js";
import type { KeyCheckOrder } from "./types.js";

const OPTIONS = ["descending", "missing", "compare", "strict"];

export function prefixByKey<T>(items: Iterable<T>, keys: unknown, options?: KeyCheckOrder<never>): Prefix {
  // This short way lets an engine inline the loop into its caller, and the key into the loop.
  if (typeof keys === "function" && options === undefined && iteratesAsArray(items)) {
    checkKey(keys);
    return prefixOfRows(items, keys as KeyFunction, DEFAULT_KEY_ORDER, false);
  }
  return prefixByAnyKeys(items, keys, options);
}

function prefixByAnyKeys<T>(items: Iterable<T>, keys: unknown, options?: KeyCheckOrder<never>): Prefix {
  checkIterable(items);
  const levels = checkLevels(keys, options as KeyOrder<never>, OPTIONS);
  const strict = checkStrict(options);
  const { key, order } = levels[0];
  return levels.length === 1 && iteratesAsArray(items)
    ? prefixOfRows(items, key, order, strict)
    : prefixByLevels(items, levels, strict);
}

function prefixOfRows(rows: unknown[], key: KeyFunction, order: CheckedOrder, strict: boolean): Prefix {
  const sign = numberSign(order);
  let areDates = false;
  let previous: unknown;
  let floor = NaN;
  let i = 0;
  for (; i < rows.length; i++) {
    const current = key(rows[i]);
    if (i === 0) areDates = current instanceof Date;
    const number = numberInOrder(current, sign, areDates);
    const hasRisen = floor < number || (floor === number && !strict);
    if (!hasRisen && i > 0 && !isPairInOrder(previous, current, order, strict)) break;
    previous = current;
    floor = number;
  }
  return [i, i >= rows.length];
}
