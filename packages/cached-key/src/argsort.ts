import type { CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import { argsortByLevels, checkIterable, itself } from "@x/core-kernels/internal";
import { checkLevels } from "./levels.js";
import { checkOut } from "./out.js";
import type { ArgsortOptions } from "./types.js";

/** `argsort` of the elements themselves, ordered by `options.compare`. */
export function argsort<T>(
  items: Iterable<T>,
  keys: undefined,
  options: CustomOrder<T> & ArgsortOptions,
): Uint32Array;
/** `argsort` of the elements themselves: their positions in stable natural order. */
export function argsort<T extends Sortable>(
  items: Iterable<T>,
  keys?: undefined,
  options?: Order & ArgsortOptions,
): Uint32Array;
/** `argsort` for keys of any type, ordered by `options.compare`. */
export function argsort<T, K, N = unknown>(
  items: Iterable<T>,
  keys: Key<T, K> | Named<T, N>,
  options: CustomOrder<ValueOf<T, N, K>> & ArgsortOptions,
): Uint32Array;
/** `argsort` by several levels. A later one decides only ties; `options` gives the levels' defaults. */
export function argsort<T, A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
  items: Iterable<T>,
  keys: AnyLevels<T, A, B, C, D, E, F, G, H>,
  options?: LevelsOrder & ArgsortOptions,
): Uint32Array;
/**
 * The positions of `items` in stable sorted order: the first is where the least item stands. Without
 * `keys` the items are their own keys. They fill `options.out`, if there is one. O(n log n) at worst.
 *
 * @throws `TypeError` for a key outside natural order or a bad argument; `RangeError` for an `out` of another length.
 * @example
 * ```ts
 * import { argsort } from "@x/cached-key";
 *
 * argsort(["bb", "c", "aa"], (s) => s.length); // => new Uint32Array([1, 0, 2])
 * ```
 */
export function argsort<T, K extends SortableKey>(
  items: Iterable<T>,
  keys: Key<T, K> | KeyName<T>,
  options?: KeyOrder<K> & ArgsortOptions,
): Uint32Array;
export function argsort(
  items: Iterable<unknown>,
  keys: unknown = itself,
  options?: KeyOrder<never> & ArgsortOptions,
): Uint32Array {
  checkIterable(items);
  const positions = argsortByLevels(items, checkLevels(keys, options), checkOut(options));
  return options?.out ?? positions;
}
