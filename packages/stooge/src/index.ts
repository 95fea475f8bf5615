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
export type { LengthLimit } from "./length-limit.js";
export { type Step, stoogeSteps } from "./steps.js";
export { stoogeSort, stoogeSortBy, stoogeSortByKey } from "./stooge-sort.js";
