// What the plain code of the sibling packages builds on. Without accelerators, this is `internal/lite`.

export { reject, rejectFrozen } from "./arguments/errors.js";
export { asComparator, COMPARATOR, checkedAtFirstCall, checkNotKey } from "./arguments/habits.js";
export { checkFunction, checkIterable, checkOptions, checkResult } from "./arguments/inputs.js";
export type {
  _,
  AnyKeys,
  IfName,
  Infer,
  Keys,
  KeysOrder,
  LevelList,
  Name,
  OnlyIf,
  OptionalKeys,
  OptionalKeysOrder,
  Property,
  Rules,
  Uninferred,
} from "./arguments/key-types.js";
export { checkKey } from "./arguments/keys.js";
export type { AnyLevels, LevelOrName, LevelsOrder, Named, ValueOf } from "./arguments/name-types.js";
export { type CheckedOrder, checkKeyOrder, checkNaturalOrder } from "./arguments/order.js";
export { checkArrayLength, checkGrownLength, checkPosition, checkRange } from "./arguments/positions.js";
export type { LevelOf, Levels, SortableKey } from "./arguments/types.js";
export { checkSlice } from "./arrays/check-slice.js";
export {
  isFrozen,
  isPlainArray,
  isSlice,
  isTyped,
  iteratesAsArray,
  type Lanes,
  orEmpty,
} from "./arrays/kinds.js";
export { isManaged, SAFE_STEP, spliceOnce } from "./arrays/managed.js";
export { isIndexable, plainView } from "./arrays/plain-view.js";
export { reorderManaged } from "./arrays/reorder-managed.js";
export { insertAt, shorten } from "./arrays/resize.js";
export { snapshot, snapshotAll, snapshotRange } from "./arrays/snapshot.js";
export { writeBack } from "./arrays/write-back.js";
export { argsortByColumns, argsortByLevels, groupsByLevels, sliceOfTyped } from "./by-columns.js";
export { arrangeBy, stablySortedBy } from "./by-comparator.js";
export { arrangeByLevels, sliceByLevels, sortByLevels, toSortedByLevels } from "./by-levels.js";
export { arrange, sortStably } from "./by-natural-order.js";
export {
  type CheckedLevel as Level,
  checkLevels,
  compareByLevels,
  compareKeys,
  itself,
  keysOf,
} from "./order/levels.js";
export {
  checkDepth,
  checkSortable,
  compareInOrder,
  compareNested,
  isDate,
  isMissing,
} from "./order/natural.js";
export { swap } from "./plain/access.js";
export { selectRanks } from "./plain/select-ranks.js";
