import type { Key, KeyName } from "@x/core-kernels";
import type { AnyLevels, ValueOf } from "@x/core-kernels/internal";
import { checkLevels, keysOf as keysAtLevels } from "@x/core-kernels/internal";

/** `keysOf` for several levels: an array of the item's keys. */
export function keysOf<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  item: T,
  levels: AnyLevels<T, A, B, C, D, E, F, G, H>,
): unknown[];
/** `keysOf` for the name of a property. */
export function keysOf<T, N extends KeyName<T, unknown>>(item: T, key: N): ValueOf<T, N>;
/**
 * The `target` that stands for an item in a search by the same keys: for a cursor, or to find a row before it changes.
 * A key gets the index 0. O(levels).
 *
 * @throws `TypeError` for a bad argument.
 * @example
 * ```ts
 * import { keysOf } from "@x/sorted";
 *
 * keysOf({ id: 7, price: 20 }, [{ key: "price", descending: true }, "id"]); // => [20, 7]
 * ```
 */
export function keysOf<T, K>(item: T, key: Key<T, K>): K;
export function keysOf(item: unknown, keys: unknown): unknown {
  const all = keysAtLevels(checkLevels(keys), item, 0);
  return Array.isArray(keys) ? all : all[0];
}
