export type { Key, Keys, Level, Name, NamedLevel, Sortable } from "@x/core-kernels";
export { isSorted, isSortedBy, isSortedByKey } from "./is-sorted.js";
export { isSortedUntil, isSortedUntilBy, isSortedUntilByKey } from "./is-sorted-until.js";
export type {
  CheckKeys,
  CheckLevel,
  CheckOrder,
  KeyCheckOrder,
  PartialComparator,
  Strictness,
} from "./types.js";
