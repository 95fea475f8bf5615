// What the plain code of the sibling packages builds on. Without accelerators, this is `internal/lite`.

export { asyncIteratorKey, interruptible } from "./arrays/async-iteration.js";
export { checkSlice } from "./arrays/check-slice.js";
export {
  isSlice,
  isTyped,
  iteratesAsArray,
  type NumericArray,
  orEmpty,
} from "./arrays/kinds.js";
export { isManaged, SAFE_STEP, spliceOnce } from "./arrays/managed.js";
export { isIndexable, plainView } from "./arrays/plain-view.js";
export { snapshot, snapshotAll } from "./arrays/snapshot.js";
export { insist } from "./arrays/write.js";
export { writeBack } from "./arrays/write-back.js";
export {
  checkArrayLength,
  checkComparator,
  checkGrownLength,
  checkIterable,
  checkOptions,
  checkPosition,
  checkResult,
  reject,
} from "./checks.js";
export { orderRows, orderValues, sortByLevels, sortRows } from "./jobs/key-sort.js";
export { arrange, arrangeBy } from "./jobs/selection.js";
export { stablySortedBy } from "./jobs/stable-sort.js";
export { sortNaturally } from "./jobs/unstable-sort.js";
export { compareBy, countsAsMissing } from "./order/comparator.js";
export { checkKey, type KeyFunction } from "./order/keys.js";
export {
  type CheckedLevel,
  checkLevels,
  compareKeys,
  DEFAULT_KEY_ORDER,
  itself,
  keysAtLevels,
} from "./order/levels.js";
export {
  checkDepth,
  checkSortable,
  compareInOrder,
  isBefore,
  isDate,
  isMissing,
  isTuple,
  kindOf,
  numberInOrder,
} from "./order/natural.js";
export { type CheckedOrder, checkOrder, numberSign } from "./order/options.js";
export { swap } from "./sort/access.js";
export { rangeOf } from "./sort/range.js";
export { selectNumber } from "./sort/select-number.js";
export type { Uninferred } from "./types.js";
