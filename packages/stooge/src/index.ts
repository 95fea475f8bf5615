export type { Comparator, CustomOrder, Key, KeyOrder, Level, Order, Slice, Sortable } from "@x/core-kernels";
export type { LengthLimit } from "./length-limit.js";
export { type Step, stoogeSteps } from "./steps.js";
export { stoogeSort, stoogeSortBy, stoogeSortByKey } from "./stooge-sort.js";
