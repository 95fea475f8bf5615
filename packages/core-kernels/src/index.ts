export type { KeyName, NamedLevel } from "./arguments/name-types.js";
export type {
  Comparator,
  CustomOrder,
  Key,
  KeyOrder,
  Level,
  Order,
  Slice,
  Sortable,
  TypedArray,
} from "./arguments/types.js";
export { comparing } from "./comparing.js";
export { compare } from "./order/natural.js";
export { pdqsort, select } from "./primitives.js";
export { selectNth, selectNthBy, selectNthByKey } from "./select-nth.js";
export { sortUnstable, sortUnstableBy, sortUnstableByKey } from "./sort-unstable.js";
