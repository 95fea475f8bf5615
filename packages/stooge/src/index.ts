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
export type { LengthLimit } from "./length-limit.js";
export { type Step, stoogeSteps } from "./steps.js";
export { stoogeSort, stoogeSortBy, stoogeSortByKey } from "./stooge-sort.js";
