export type { Comparator, CustomOrder, Key, KeyOrder, Level, Order, Slice, Sortable } from "@x/core-kernels";
export { argsort } from "./argsort.js";
export { sortByCachedKey, toSortedByCachedKey } from "./sort.js";
export { sortByCachedKeyAsync } from "./sort-async.js";
export { trySortBy, trySortByCachedKey } from "./try-sort.js";
export type { AsyncLevel, AsyncOptions, KeySortResult, SortResult } from "./types.js";
