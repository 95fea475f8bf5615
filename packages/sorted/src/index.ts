export type {
  Comparator,
  Key,
  KeyOrder,
  Keys,
  Level,
  Name,
  NamedLevel,
  Order,
  Sortable,
} from "@x/core-kernels";
export { binarySearch, binarySearchBy, binarySearchByKey } from "./binary-search.js";
export { lowerBounds, upperBounds } from "./bounds.js";
export { difference, differenceBy, differenceByKey } from "./difference.js";
export { insertSorted, insertSortedBy, insertSortedByKey } from "./insert-sorted.js";
export { intersection, intersectionBy, intersectionByKey } from "./intersection.js";
export { keysOf } from "./keys-of.js";
export { lowerBound, lowerBoundBy, lowerBoundByKey } from "./lower-bound.js";
export { merge, mergeBy, mergeByKey } from "./merge.js";
export { mergeAsync, mergeAsyncBy, mergeAsyncByKey } from "./merge-async.js";
export { nearest, nearestByKey } from "./nearest.js";
export { partitionPoint } from "./partition-point.js";
export type { AsyncSource, Measurable, ReadonlySlice, Target } from "./types.js";
export { union, unionBy, unionByKey } from "./union.js";
export { upperBound, upperBoundBy, upperBoundByKey } from "./upper-bound.js";
