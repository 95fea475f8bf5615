import type { KeyOrder } from "@x/core-kernels";
import {
  type CheckedOrder,
  checkIterable,
  checkKey,
  checkKeyOrder,
  checkLevels,
  iteratesAsArray,
  type KeyFunction,
} from "@x/core-kernels/internal";
import { checkStrict, isPairInOrder, type Prefix, prefixByLevels } from "./prefix.js";
import type { KeyCheckOrder } from "./types.js";

const OPTIONS = ["descending", "missing", "compare", "strict"];

export function prefixByKey<T>(items: Iterable<T>, keys: unknown, options?: KeyCheckOrder<never>): Prefix {
  checkIterable(items);
  if (Array.isArray(keys))
    return prefixByLevels(
      items,
      checkLevels(keys, options as KeyOrder<never>, OPTIONS),
      checkStrict(options),
    );
  const key = checkKey(keys);
  const order = checkKeyOrder(options as KeyOrder<never>, OPTIONS);
  const strict = checkStrict(options);
  return order.compare || !iteratesAsArray(items)
    ? prefixByLevels(items, [{ key, order }], strict)
    : prefixOfRows(items, key, order, strict);
}

function prefixOfRows(rows: unknown[], key: KeyFunction, order: CheckedOrder, strict: boolean): Prefix {
  let previous: unknown;
  for (let i = 0; i < rows.length; i++) {
    const current = key(rows[i]);
    if (i > 0 && !isPairInOrder(previous, current, order, strict)) return [i, false];
    previous = current;
  }
  return [rows.length, true];
}
