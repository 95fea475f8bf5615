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

import type { Comparator, KeyOrder, Keys, Order, Sortable } from "@x/core-kernels";
import type { LengthLimit } from "./length-limit.js";
import { stoogeSort, stoogeSortBy, stoogeSortByKey } from "./stooge-sort.js";

declare global {
  interface Array<T> {
    /** `stoogeSort(this, options)` */
    stoogeSort<V extends Sortable[]>(this: V, options?: Order & LengthLimit): V;
    /** `stoogeSortBy(this, compare, options)` */
    stoogeSortBy(compare: Comparator<T>, options?: LengthLimit): this;
    /** `stoogeSortByKey(this, keys, options)` */
    stoogeSortByKey<K = any>(keys: Keys<T, K>, options?: KeyOrder<K> & LengthLimit): this;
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
