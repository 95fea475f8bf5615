import type { Order, Sortable } from "@x/core-kernels";
import type { _, Keys, OptionalKeys, OptionalKeysOrder } from "@x/core-kernels/internal";
import { argsortByLevels, checkIterable, itself } from "@x/core-kernels/internal";
import { checkLevels } from "./levels.js";
import { checkOut } from "./out.js";
import type { ArgsortOptions } from "./types.js";

/**
 * The positions of `items` in stable sorted order: the first is where the least item stands. Without
 * `keys` the items are their own keys. They fill `options.out`, if there is one. O(n log n) at worst.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param keys - The name of a property, a function `(item, index) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it. With
 * `undefined`, each item is its own key.
 * @throws `TypeError` for a key outside natural order or a bad argument; `RangeError` for an `out` of another length.
 * @example
 * ```ts
 * import { argsort } from "@x/cached-key";
 *
 * argsort(["bb", "c", "aa"], (s) => s.length); // => new Uint32Array([1, 0, 2])
 * ```
 */
export function argsort<T, A = _, B = _, C = _, D = _, E = _, F = _, G = _, H = _>(
  items: Iterable<T>,
  keys: Keys<T, A, B, C, D, E, F, G, H> | undefined,
): Uint32Array;
/**
 * `argsort` of the items themselves, in natural order.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 */
export function argsort<T extends Sortable>(items: Iterable<T>): Uint32Array;
/**
 * The positions of `items` in stable sorted order: the first is where the least item stands.
 *
 * @param items - An array or any other iterable. It is read once, and not changed.
 * @param keys - The name of a property, a function `(item, index) => key`, or a list of levels. A level is a name, a
 * function or `{ key, descending?, missing?, compare? }`, and decides only the ties of those before it. With
 * `undefined`, each item is its own key.
 * @param options - `descending: true` flips the order; `missing`, `"first"` or `"last"`, says where `null`,
 * `undefined` and `NaN` go; `compare` orders keys of any type, in place of natural order; `out` is a `Uint32Array`
 * of the same length, to fill and return. Beside levels, it gives their defaults.
 */
export function argsort<T, A = _, B = _, C = _, D = _, E = _, F = _, G = _, H = _>(
  items: Iterable<T>,
  keys: OptionalKeys<T, A, B, C, D, E, F, G, H>,
  options: (OptionalKeysOrder<T, A, B> & ArgsortOptions) | undefined,
): Uint32Array;
export function argsort(
  items: Iterable<unknown>,
  keys: unknown = itself,
  options?: Order & ArgsortOptions,
): Uint32Array {
  checkIterable(items);
  const positions = argsortByLevels(items, checkLevels(keys, options), checkOut(options));
  return options?.out ?? positions;
}
