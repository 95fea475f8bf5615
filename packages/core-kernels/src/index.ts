export { comparing } from "./comparing.js";
export { compare } from "./order/natural.js";
export { pdqsort, select } from "./primitives.js";
export { selectNth, selectNthBy, selectNthByKey } from "./select-nth.js";
export { sortUnstable, sortUnstableBy, sortUnstableByKey } from "./sort-unstable.js";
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
  TypedArray,
} from "./types.js";
