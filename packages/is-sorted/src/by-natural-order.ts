import { checkIterable, checkOrder, isIndexable, itself } from "@x/core-kernels/internal";
import * as accelerators from "./accelerators/index.js";
import { checkStrict, type Prefix, prefixByLevels, prefixOfArray } from "./prefix.js";
import type { CheckOrder } from "./types.js";

const OPTIONS = ["descending", "missing", "strict"];

export function naturalPrefix(items: Iterable<unknown>, options?: CheckOrder): Prefix {
  checkIterable(items);
  const order = checkOrder(options, OPTIONS);
  const strict = checkStrict(options);
  return (
    accelerators.sortedPrefix(items, order, strict) ??
    (isIndexable(items)
      ? prefixOfArray(items, order, strict)
      : prefixByLevels(items, [{ key: itself, order }], strict))
  );
}
