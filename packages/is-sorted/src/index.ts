export type { Key, KeyName, Level, NamedLevel, Sortable } from "@x/core-kernels";
export { isSorted, isSortedBy, isSortedByKey } from "./is-sorted.js";
export { isSortedUntil, isSortedUntilBy, isSortedUntilByKey } from "./is-sorted-until.js";
export type { CheckOrder, CustomCheckOrder, KeyCheckOrder, PartialComparator, Strictness } from "./types.js";
