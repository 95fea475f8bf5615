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

/** While numbers or dates rise, only the number `floor` is kept. To keep each key, an engine would have to box it. */
function prefixOfRows(rows: unknown[], key: KeyFunction, order: CheckedOrder, strict: boolean): Prefix {
  if (rows.length === 0) return [0, true];
  const sign = numberSign(order);
  let previous = key(rows[0]);
  const areDates = previous instanceof Date;
  let floor = numberInOrder(previous, sign, areDates);
  let i = 1;
  for (; i < rows.length; i++) {
    const current = key(rows[i]);
    const number = numberInOrder(current, sign, areDates);
    if (!(strict ? floor < number : floor <= number)) {
      if (!Number.isNaN(floor)) previous = areDates ? new Date(sign * floor) : sign * floor;
      if (!isPairInOrder(previous, current, order, strict)) break;
      previous = current;
    }
    floor = number;
  }
  return [i, i >= rows.length];
}
