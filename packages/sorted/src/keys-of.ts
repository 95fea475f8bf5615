import type { Keys } from "@x/core-kernels";
import { checkLevels, keysAtLevels } from "@x/core-kernels/internal";
import type { KeyValue } from "./types.js";

/**
 * Returns the key of `item`, or with levels an array of its keys. That is the `target` which stands for the item in a
 * search: for a cursor, or to find a row before it changes. O(levels).
 *
 * @param item - The item whose keys are wanted.
 * @param keys - The name, function or list of levels by which the search goes.
 * @throws `TypeError` for a bad argument.
 * @example
 * ```ts
 * import { keysOf } from "@x/sorted";
 *
 * keysOf({ id: 7, price: 20 }, [{ key: "price", descending: true }, "id"]); // => [20, 7]
 * ```
 */
export function keysOf<T, Given extends Keys<T, unknown> = Keys<T, unknown>>(
  item: T,
  keys: Given,
): KeyValue<T, Given> {
  const all = keysAtLevels(checkLevels(keys), item);
  return (Array.isArray(keys) ? all : all[0]) as KeyValue<T, Given>;
}
