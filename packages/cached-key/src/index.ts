export type {
  Comparator,
  CustomOrder,
  Key,
  KeyName,
  KeyOrder,
  Level,
  NamedLevel,
  Order,
  Slice,
  Sortable,
} from "@x/core-kernels";
export { argsort } from "./argsort.js";
export { rank } from "./rank.js";
export { sortByCachedKey, toSortedByCachedKey } from "./sort.js";
export { sortByCachedKeyAsync } from "./sort-async.js";
export { trySortBy, trySortByCachedKey } from "./try-sort.js";
export type { AsyncLevel, AsyncOptions, KeySortResult, RankOptions, SortResult } from "./types.js";
