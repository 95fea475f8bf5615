export type { Comparator, CustomOrder, Key, KeyOrder, Level, Order, Sortable } from "@x/core-kernels";
export { insertSorted, insertSortedBy, insertSortedByKey } from "./insert-sorted.js";
export { lowerBound, lowerBoundBy, lowerBoundByKey } from "./lower-bound.js";
export { merge, mergeBy, mergeByKey } from "./merge.js";
export { mergeAsync, mergeAsyncBy, mergeAsyncByKey } from "./merge-async.js";
export type { AsyncSource, ReadonlySlice } from "./types.js";
export { upperBound, upperBoundBy, upperBoundByKey } from "./upper-bound.js";
