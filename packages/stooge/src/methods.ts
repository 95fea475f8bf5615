/**
 * Importing this module adds `stoogeSort`, `stoogeSortBy` and `stoogeSortByKey` to every array, as typed,
 * non-enumerable methods. It is the only module with a side effect.
 *
 * @example
 * ```ts
 * import "@x/stooge/methods";
 *
 * [2, 3, 1].stoogeSort(); // => [1, 2, 3]
 * ```
 * @module
 */

import type { Comparator, CustomOrder, Key, KeyName, KeyOrder, Order, Sortable } from "@x/core-kernels";
import type { AnyLevels, LevelsOrder, Named, SortableKey, ValueOf } from "@x/core-kernels/internal";
import type { LengthLimit } from "./length-limit.js";
import { stoogeSort, stoogeSortBy, stoogeSortByKey } from "./stooge-sort.js";

declare global {
  interface Array<T> {
    /** `stoogeSort(this, options)` */
    stoogeSort<V extends Sortable[]>(this: V, options?: Order & LengthLimit): V;
    /** `stoogeSortBy(this, compare, options)` */
    stoogeSortBy(compare: Comparator<T>, options?: LengthLimit): this;
    /** `stoogeSortByKey(this, key, options)`, for keys of any type. */
    stoogeSortByKey<K, N = unknown>(
      key: Key<T, K> | Named<T, N>,
      options: CustomOrder<ValueOf<T, N, K>> & LengthLimit,
    ): this;
    /** `stoogeSortByKey(this, levels, options)` */
    stoogeSortByKey<A, B, C, D, E = unknown, F = unknown, G = unknown, H = unknown>(
      levels: AnyLevels<T, A, B, C, D, E, F, G, H>,
      options?: LevelsOrder & LengthLimit,
    ): this;
    /** `stoogeSortByKey(this, key, options)` */
    stoogeSortByKey<K extends SortableKey>(
      key: Key<T, K> | KeyName<T>,
      options?: KeyOrder<K> & LengthLimit,
    ): this;
  }
}

for (const [name, sort] of Object.entries({ stoogeSort, stoogeSortBy, stoogeSortByKey })) {
  Object.defineProperty(Array.prototype, name, {
    value(this: unknown[], ...args: unknown[]): unknown {
      return Reflect.apply(sort, undefined, [this, ...args]);
    },
    writable: true,
    configurable: true,
  });
}
