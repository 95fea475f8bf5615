export type {
  Comparator,
  Key,
  KeyOrder,
  Keys,
  Level,
  Name,
  NamedLevel,
  Order,
  Slice,
  Sortable,
} from "@x/core-kernels";
export { argsort } from "./argsort.js";
export { argsortColumns } from "./argsort-columns.js";
export { rank } from "./rank.js";
export { sort, sortBy, toSorted, toSortedBy } from "./sort.js";
export { sortByCachedKeyAsync } from "./sort-async.js";
export { sortByCachedKey, toSortedByCachedKey } from "./sort-by-cached-key.js";
export { take } from "./take.js";
export { trySortBy, trySortByCachedKey } from "./try-sort.js";
export type {
  ArgsortOptions,
  AsyncKeys,
  AsyncLevel,
  AsyncOptions,
  Column,
  KeySortResult,
  RankOptions,
  SortResult,
} from "./types.js";
