import type { _, AnyKeys, Name, OnlyIf, Uninferred } from "@x/core-kernels/internal";
import { checkLevels, keysOf as keysAtLevels } from "@x/core-kernels/internal";
import type { KeysOf } from "./key-types.js";

/** `keysOf` with a name as an explicit type argument. */
export function keysOf<T, N extends Name<T> = never>(
  item: T,
  ...key: OnlyIf<[N] extends [never] ? 0 : 1, 1, [key: Uninferred<N>]>
): KeysOf<T, never, N, never>;
/**
 * The `target` that stands for an item in a search by the same keys: for a cursor, or to find a row before it changes.
 * A key gets the index 0. O(levels).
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
export function keysOf<T, A = unknown[], B = _, C = never, D = _, E = _, F = _, G = _, H = _>(
  item: T,
  keys: AnyKeys<T, A, B, C, D, E, F, G, H>,
): KeysOf<T, A, B, C>;
export function keysOf(item: unknown, keys: unknown): unknown {
  const all = keysAtLevels(checkLevels(keys), item, 0);
  return Array.isArray(keys) ? all : all[0];
}
