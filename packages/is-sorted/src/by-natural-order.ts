import { checkIterable, checkOrder, isIndexable, itself } from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { checkStrict, comparePartially, type Prefix, prefixOfArray, prefixOfStream } from "./prefix.js";
import type { CheckOrder } from "./types.js";

export function naturalPrefix(items: Iterable<unknown>, options?: CheckOrder): Prefix {
  checkIterable(items);
  const order = checkOrder(options, ["descending", "missing", "strict"]);
  const strict = checkStrict(options);
  return (
    accelerators.sortedPrefix(items, order, strict) ??
    (isIndexable(items)
      ? prefixOfArray(items, order, strict)
      : prefixOfStream(items, itself, (a, b) => comparePartially(a, b, order), strict))
  );
}
