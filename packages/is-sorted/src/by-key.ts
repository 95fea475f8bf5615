import type { Comparator, KeyOrder } from "@x/core-kernels";
import { checkIterable, checkLevels, keysOf, type Level } from "@x/core-kernels/internal";
import { ask } from "./by-comparator.js";
import { checkStrict, comparePartially, type Prefix, sortedPrefix } from "./prefix.js";
import type { KeyCheckOrder } from "./types.js";

export function prefixByKey<T>(items: Iterable<T>, keys: unknown, options?: KeyCheckOrder<never>): Prefix {
  checkIterable(items);
  const levels = checkLevels(keys, options as KeyOrder<never>, withNaN);
  const strict = checkStrict(options);
  if (levels.length === 1)
    return sortedPrefix(items, levels[0].key, comparePartially, levels[0].order, strict);
  return sortedPrefix(items, (item, i) => keysOf(levels, item, i), compareInTurn, levels, strict);
}

function withNaN(compare: Comparator<unknown>): Comparator<unknown> {
  return (a, b) => ask(a, b, compare);
}

function compareInTurn(a: unknown[], b: unknown[], levels: Level[]): number {
  let result = 0;
  for (let depth = 0; result === 0 && depth < levels.length; depth++) {
    result = comparePartially(a[depth], b[depth], levels[depth].order);
  }
  return result;
}
