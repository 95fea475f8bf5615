import type { KeyOrder } from "@x/core-kernels";
import {
  checkIterable,
  checkKey,
  checkLevels,
  DEFAULT_KEY_ORDER,
  iteratesAsArray,
  type KeyFunction,
} from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { checkStrict, type Prefix, prefixByLevels } from "./prefix.js";
import { prefixOfRows } from "./prefix-of-rows.js";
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
  if (levels.length > 1 || !iteratesAsArray(items)) return prefixByLevels(items, levels, strict);
  const [level] = levels;
  return (
    accelerators.prefixByLevel(items, level, strict) ?? prefixOfRows(items, level.key, level.order, strict)
  );
}
