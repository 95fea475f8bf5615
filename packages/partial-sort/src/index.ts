export type { Comparator, CustomOrder, Key, KeyOrder, Level, Order, Slice, Sortable } from "@x/core-kernels";
export { kLargest, kLargestBy, kLargestByKey } from "./k-largest.js";
export { kSmallest, kSmallestBy, kSmallestByKey } from "./k-smallest.js";
export { partialSort, partialSortBy, partialSortByKey } from "./partial-sort.js";
export { type Shortlist, shortlist } from "./shortlist.js";
export { sortedSlice, sortedSliceBy, sortedSliceByKey } from "./sorted-slice.js";
export type { Undirected } from "./top-k-arguments.js";
