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
export { kLargest, kLargestBy, kLargestByKey } from "./k-largest.js";
export { kSmallest, kSmallestBy, kSmallestByKey } from "./k-smallest.js";
export { max, maxBy, maxByKey } from "./max.js";
export { min, minBy, minByKey } from "./min.js";
export { partialSort, partialSortBy, partialSortByKey } from "./partial-sort.js";
export { type Shortlist, shortlist } from "./shortlist.js";
export { sortedSlice, sortedSliceBy, sortedSliceByKey } from "./sorted-slice.js";
export type { TopKeyOrder, TopOrder } from "./top-k-arguments.js";
